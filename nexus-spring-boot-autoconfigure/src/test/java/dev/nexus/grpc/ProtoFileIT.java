package dev.nexus.grpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import dev.nexus.client.internal.ClientFiles;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.support.servers.Protoc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtoFileIT extends MuseumFixture {

    private final Map<String, String> dumped = ClientFiles.dumped(app.bean(ClientSource.class));

    @ParameterizedTest
    @CsvSource({
        "city_museum_v1.proto, city_museum.v1.Museum",
        "archive_v1.proto, archive.v1.Notes",
        "desk_v1.proto, desk.v1.Desk"
    })
    void protocMakesOfTheTextWhatTheServerReflects(String name, String service, @TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve(name), dumped.get(name));

        assertThat(FileDescriptorSet.parseFrom(Protoc.describe(file)).getFile(0))
                .isEqualTo(client.fileOf(service).toProto());
    }

    @Test
    void typesAreSpelledAsProtobufUsersExpect() {
        assertThat(dumped.get("city_museum_v1.proto"))
                .contains(
                        "package city_museum.v1;",
                        "// Shows things\n// and gives them back */\nservice Museum {",
                        "rpc Hire(HireRequest) returns (Guide);",
                        "rpc Shut(ShutRequest) returns (google.protobuf.Empty) {\n    option deprecated = true;",
                        "  int64 large = 4;",
                        "  optional string exact = 8;",
                        "  google.protobuf.Timestamp at = 11;",
                        "  optional string old_url_name = 16;",
                        "  map<int64, TimestampList> visits = 5;",
                        "  google.protobuf.Struct notes = 7;",
                        "  google.protobuf.Struct settings = 8;",
                        "  google.protobuf.Value anything = 9;",
                        "oneof variant {\n    Statue statue = 1;\n    OilPainting oil_painting = 2;",
                        "ERA_UNSPECIFIED = 0;\n  ERA_ANCIENT = 1;\n  ERA_MODERN = 2 [deprecated = true];\n  ERA_MIDDLE_AGES = 7;");
        assertThat(dumped.get("desk_v1.proto")).contains("rpc News(NewsRequest) returns (stream NewsResponse);");
    }

    @Test
    void numbersFollowTheDeclarationsAndThePins() {
        assertThat(dumped.get("city_museum_v1.proto"))
                .contains(
                        "message Room {\n  optional string door_sign = 1;\n  Room next = 3;\n}",
                        "message Guide {\n  int32 languages = 1;\n  optional string badge = 2 [deprecated = true];\n  optional string name = 3;\n}",
                        "message GuideInput {\n  optional int32 languages = 1;\n  optional string name = 3;\n}",
                        "message RelabelRequest {\n  string id = 1;\n  StringList tags = 2;\n  optional int32 floor = 3;")
                .doesNotContain("RoomInput");
        assertThat(dumped.get("archive_v1.proto"))
                .contains(
                        "message CreateNoteRequest {\n  string title = 2;",
                        "message UpdateNoteRequest {\n  int64 id = 1;\n  optional string title = 2;");
    }

    @Test
    void browserClientAndOpenApiLeaveGrpcOut() {
        assertThat(List.of("manifest.json", "client.d.ts", "openapi.json"))
                .allSatisfy(name -> assertThat(dumped.get(name)).doesNotContain("Museum", "Note", "Desk"));
    }
}

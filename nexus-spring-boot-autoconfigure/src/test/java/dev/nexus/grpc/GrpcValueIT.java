package dev.nexus.grpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import dev.nexus.support.GrpcClient;
import io.grpc.CallOptions;
import io.grpc.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class GrpcValueIT extends MuseumFixture {

    private static final String MUSEUM = "city_museum.v1.Museum/";
    private static final String NOTES = "archive.v1.Notes/";
    private static final String ID = "'id':'0b9f6c1e-3c57-4a53-9d0e-6f1f4c1a2b3c'";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'text':'','rough':0.0,'size':0,'bytes':'','at':'1970-01-01T00:00:00Z','length':'0s'}",
                "{'text':'Zoë 猫 🐈','flag':true,'small':-2147483648,'ratio':0.1,'rough':1.5,'old_url_name':'x'}",
                "{'large':'9223372036854775807','huge':'-123456789012345678901234567890','exact':'0.10000000000000000000010'}",
                "{" + ID + ",'bytes':'AP8=','day':'2026-01-31','era':'ERA_MIDDLE_AGES'}",
                "{'at':'1969-12-31T23:59:59.000000001Z','length':'-1.500s'}",
                "{'at':'9999-12-31T23:59:59Z','length':'315576000000s'}"
            })
    void scalarsComeBackExactly(String sent) {
        assertThat(client.call(MUSEUM + "Scalars", sent).json()).isEqualTo(json(sent));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'numbers':['0','-9007199254740993'],'eras':['ERA_MODERN'],'grid':[{'items':['a','']},{}]}",
                "{'rooms':{'a.b':{'door_sign':'A','next':{'door_sign':'B'}},'':{}}}",
                "{'visits':{'9007199254740993':{'items':['2026-01-31T09:30:00Z']}}}",
                "{'exhibits':{'a':{'statue':{'height':3}},'b':{'oil_painting':{}}}}",
                "{'notes':{'a':[1.0,null,{'b':true}],'c':null},'settings':{'d':'e'},'anything':[0.25,'f']}"
            })
    void containersComeBackExactly(String sent) {
        ObjectNode answer =
                (ObjectNode) client.call(MUSEUM + "Containers", sent).json();
        // Jackson gives a JsonNode that was left out as JSON's null.
        answer.removeIf(JsonNode::isNull);

        assertThat(answer).isEqualTo(json(sent));
    }

    @Test
    void unionsAndUnwrappedPropertiesComeBack() {
        String tour = "{'main_stops':[{'statue':{}},{'oil_painting':{'painted_by':'Ana'}}],"
                + "'ticket':{'day_ticket':{'adult_count':2}},'first_title':'Hi'}";

        assertThat(client.call(MUSEUM + "Tour", "{'tour':" + tour + "}").json()).isEqualTo(json(tour));
    }

    @Test
    void beanKeepsItsDefaultAndShowsItsComputedProperty() {
        assertThat(client.call(MUSEUM + "Hire", "{'guide':{'name':'Ana'}}").json())
                .isEqualTo(json("{'languages':1,'badge':'Ana/1','name':'Ana'}"));
    }

    @Test
    void faultsAreNamedByTheRequestsOwnFields() {
        GrpcClient.Reply reply = client.call(MUSEUM + "Tour", """
                {'tour':{'main_stops':[{'statue':{}},{'oil_painting':{'painted_by':'Rembrandt'}},{}],
                 'ticket':{'day_ticket':{}},'by_floor':{'topFloor':{'door_sign':'too long'}},
                 'grid':[{'items':['a','bb']}]}}""");

        assertThat(reply.faults())
                .containsExactlyInAnyOrder(
                        "tour.main_stops[1].oil_painting.painted_by",
                        "tour.main_stops[2].variant",
                        "tour.ticket.day_ticket.adult_count",
                        "tour.by_floor.topFloor.door_sign",
                        "tour.grid[0].items[1]");
    }

    @Test
    void valuesThatAreNoneOfTheirTypeAreAllReported() {
        Message sent = client.request(
                MUSEUM + "Scalars", "{'huge':'1.5','exact':'1e999999999','id':'x','era':5,'ratio':'NaN'}");
        var at = sent.getDescriptorForType().findFieldByName("at");
        Message withBadTime = sent.toBuilder()
                .setField(at, Timestamp.newBuilder().setNanos(-1).build())
                .build();

        assertThat(client.start(MUSEUM + "Scalars", CallOptions.DEFAULT, List.of(withBadTime))
                        .finish()
                        .faults())
                .containsExactlyInAnyOrder("huge", "exact", "id", "era", "ratio", "at");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            'mood':'MOOD_CALM'                        ; omitted|omitted|CALM|[a]
            'tags':{},'floor':0,'shelves':['b']       ; []|0|UNSPECIFIED|[b]
            'null_fields':['tags','floor']            ; null|null|UNSPECIFIED|[a]
            'tags':{'items':['x']}                    ; [x]|omitted|UNSPECIFIED|[a]
            """)
    void omittedEmptyAndNullDiffer(String fields, String seen) {
        assertThat(client.call(MUSEUM + "Relabel", "{" + ID + "," + fields + "}")
                        .json()
                        .path("value")
                        .asString())
                .isEqualTo(seen);
    }

    @Test
    void emptyTextIsNoUuid() {
        assertThat(client.call(MUSEUM + "Relabel", "{}").status().getDescription())
                .isEqualTo("Invalid input: id must not be null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'null_fields':['flor']", "'floor':1,'null_fields':['floor']", "'null_fields':['floor.x']"})
    void nullFieldMustExistAndHaveNoValue(String fields) {
        assertThat(client.call(MUSEUM + "Relabel", "{" + ID + "," + fields + "}")
                        .faults())
                .containsExactly("null_fields");
    }

    @Test
    void rawNumberThatADoubleWouldRoundTravelsAsText() {
        assertThat(client.call(MUSEUM + "RawNumbers", "{}").json())
                .isEqualTo(json("{'value':[0.1,'9223372036854775807']}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gaps", "Loop"})
    void resultThatProtobufCannotHoldIsAnInternalError(String method) {
        Status status = client.call(MUSEUM + method, "{}").status();

        assertThat(status.getCode()).isEqualTo(Status.Code.INTERNAL);
        assertThat(status.getDescription()).isEqualTo("Internal error");
    }

    @Test
    void handlerWithNoResultAnswersEmpty() {
        assertThat(client.call(MUSEUM + "Shut", "{}").json()).isEqualTo(json("{}"));
    }

    @Test
    void resourceIsCreatedPatchedAndListed() {
        String id = "'id':"
                + client.call(NOTES + "CreateNote", "{'title':'A','body':'B','tags':['t'],'labels':{'x':'1','y':'2'}}")
                        .json()
                        .get("id");

        assertThat(client.call(NOTES + "UpdateNote", "{" + id + ",'title':'C'}").json())
                .isEqualTo(json("{" + id + ",'title':'C','body':'B','tags':['t'],'labels':{'x':'1','y':'2'}}"));
        JsonNode cleared = client.call(NOTES + "UpdateNote", "{" + id + ",'tags':{},'null_fields':['body','labels.x']}")
                .json();
        assertThat(cleared).isEqualTo(json("{" + id + ",'title':'C','labels':{'y':'2'}}"));
        assertThat(client.call(NOTES + "UpdateNote", "{" + id + ",'title':''}").faults())
                .containsExactly("title");
        assertThat(client.call(NOTES + "GetNote", "{" + id + "}").json()).isEqualTo(cleared);
        assertThat(client.call(NOTES + "ListNotes", "{}").json())
                .isEqualTo(json("{'items':[" + cleared + "],'total':'1','limit':20}"));
        assertThat(client.call(NOTES + "GetNote", "{'id':99}").status().getCode())
                .isEqualTo(Status.Code.NOT_FOUND);
    }

    @Test
    void handlerOfTheSameNameReplacesAResourcesAction() {
        assertThat(client.call(NOTES + "DeleteNote", "{'id':1}").status().getDescription())
                .isEqualTo("Notes are kept");
    }
}

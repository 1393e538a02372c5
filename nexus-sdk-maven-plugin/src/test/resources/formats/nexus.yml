project: blog
module: com.example.blog
version: 0.1.0
protocols: [rest, graphql, websocket, sse, grpc]
database: sqlite
auth: jwt
middleware: [ratelimit, cors]
entities:
  - name: BlogPost
    fields:
      - name: slug
        type: string
        required: true
        unique: true
      - name: body
        type: text
        unique: true
      - name: views
        type: int
      - name: score
        type: float
      - name: pinned
        type: bool
        required: true
      - name: published_at
        type: time
      - name: token
        type: uuid
      - name: status
        type: enum
        enum_values: [draft, live]
      - name: extra
        type: json
      - name: tags
        type: "[]string"
    timestamps: true
    soft_delete: true

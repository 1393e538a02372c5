-- sdk:add-entity reads the next line to tell what a later change needs.
-- Columns of blog_posts: slug:string:required:unique body:text:unique views:int score:float pinned:bool:required published_at:time token:uuid status:enum(draft|live) extra:json tags:[]string created_at:time:required updated_at:time:required deleted_at:time (soft delete)

create table "blog_posts" (
    "id" integer primary key autoincrement,
    "slug" text not null,
    "body" text,
    "views" integer,
    "score" real,
    "pinned" integer not null,
    "published_at" text,
    "token" text,
    "status" text,
    "extra" text,
    "tags" text,
    "created_at" text not null,
    "updated_at" text not null,
    "deleted_at" text
);

create unique index "blog_posts_slug_key" on "blog_posts" ("slug") where ("deleted_at" is null);

create unique index "blog_posts_body_key" on "blog_posts" ("body") where ("deleted_at" is null);

create table pet (
    id          bigint generated always as identity primary key,
    name        varchar(60)              not null,
    species     varchar(20)              not null,
    price       numeric(7, 2)            not null,
    description varchar(500),
    sold        boolean                  not null default false,
    version     integer                  not null default 1,
    created_at  timestamp with time zone not null default current_timestamp
);

insert into pet (name, species, price, description)
values ('Biscuit', 'DOG', 240.00, 'A beagle who follows his nose'),
       ('Pepper', 'CAT', 90.00, 'Sleeps on keyboards'),
       ('Bubbles', 'FISH', 4.50, null),
       ('Clover', 'RABBIT', 35.00, 'Eats anything green');

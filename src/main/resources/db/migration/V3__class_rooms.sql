-- Only SQL that H2 and PostgreSQL both accept.

-- A room has its own copy of its exercise, so its students need no access to any study or network.
create table rooms (
    code varchar(12) primary key,
    owner_id varchar(40) not null references accounts (id),
    title varchar not null,
    exercise varchar not null,
    -- The roads with their risks. Null for Gothenburg, whose rules are in the exercise.
    network bytea,
    seed bigint not null,
    revealed boolean default false not null,
    expires_at timestamp with time zone not null
);

create table players (
    room_code varchar(12) not null references rooms (code) on delete cascade,
    -- The secret in the student's cookie.
    token varchar(64) not null,
    nickname varchar not null,
    -- The same for nicknames that differ only in letter case or in how a letter is encoded.
    nickname_key varchar not null,
    plan varchar,
    joined_at timestamp with time zone not null,
    primary key (room_code, token),
    unique (room_code, nickname_key)
);

CREATE TABLE audit_events (
  id bigserial PRIMARY KEY,
  actor_id text NOT NULL,
  actor_name text NOT NULL,
  action text NOT NULL,
  detail jsonb NOT NULL,
  fold_key text,
  count integer NOT NULL DEFAULT 1,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX audit_events_fold_key_key ON audit_events (fold_key);

CREATE TABLE forgotten_aliases (
  hash bytea PRIMARY KEY,
  erased_at timestamptz(3),
  opted_out boolean NOT NULL,
  consent_at timestamptz(3)
);

CREATE TABLE forgotten_messages (
  hash bytea PRIMARY KEY,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);

ALTER TABLE customers ADD COLUMN was_forgotten boolean NOT NULL DEFAULT false;

-- The key of the hashes above. gen_random_uuid() is the one strong random source that needs no extension.
INSERT INTO secrets (name, value) VALUES ('forgotten', replace(gen_random_uuid()::text || gen_random_uuid(), '-', ''));

CREATE TABLE faults (
  key text PRIMARY KEY,
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  verdict text NOT NULL,
  cause jsonb NOT NULL,
  cure jsonb NOT NULL,
  sender text,
  raised_at timestamptz(3) NOT NULL DEFAULT now(),
  seen_at timestamptz(3) NOT NULL DEFAULT now(),
  lapses boolean NOT NULL DEFAULT false,
  alert_due_at timestamptz(3) DEFAULT now()
);

CREATE TABLE job_rounds (
  name text PRIMARY KEY,
  count bigint NOT NULL DEFAULT 1
);

ALTER TABLE pushes ALTER COLUMN conversation_id DROP NOT NULL, ADD COLUMN notice jsonb;

ALTER TABLE messages ADD COLUMN kept_for text, ADD COLUMN bounced_ids text[];

CREATE INDEX messages_kept ON messages (kept_for) WHERE kept_for IS NOT NULL;

CREATE TYPE priority AS ENUM ('low', 'normal', 'high', 'urgent');

ALTER TABLE conversations
  ADD COLUMN priority priority NOT NULL DEFAULT 'normal',
  ADD COLUMN topic text,
  ADD COLUMN needs_attention boolean NOT NULL DEFAULT false,
  ADD COLUMN rating_asked_at timestamptz(3),
  ADD COLUMN rating integer CHECK (rating BETWEEN 1 AND 5);
-- Partial, so that a turn, which writes only open conversations, does not pay for them.
CREATE INDEX conversations_resolved ON conversations (resolved_at, id) WHERE resolved_at IS NOT NULL;
CREATE INDEX conversations_resolved_by_staff ON conversations (resolved_at) WHERE resolution = 'staff';

ALTER TABLE messages ADD COLUMN retried boolean NOT NULL DEFAULT false;
ALTER TABLE handoffs ADD COLUMN in_transcript boolean NOT NULL DEFAULT false;

CREATE TABLE triage_steps (
  handoff_id bigint NOT NULL REFERENCES handoffs ON DELETE CASCADE ON UPDATE CASCADE,
  name text NOT NULL,
  status text NOT NULL,
  findings jsonb NOT NULL,
  error text,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  PRIMARY KEY (handoff_id, name)
);

CREATE TABLE attachments (
  message_id bigint PRIMARY KEY REFERENCES messages ON DELETE CASCADE ON UPDATE CASCADE,
  token text NOT NULL,
  name text NOT NULL,
  content_type text NOT NULL,
  bytes bytea NOT NULL,
  expires_at timestamptz(3) NOT NULL
);
CREATE UNIQUE INDEX attachments_token_key ON attachments (token);

CREATE TABLE read_marks (
  conversation_id uuid NOT NULL REFERENCES conversations ON DELETE CASCADE ON UPDATE CASCADE,
  staff_id text NOT NULL,
  through bigint NOT NULL,
  PRIMARY KEY (conversation_id, staff_id)
);

CREATE TABLE viewers (
  conversation_id uuid NOT NULL REFERENCES conversations ON DELETE CASCADE ON UPDATE CASCADE,
  staff_id text NOT NULL,
  name text NOT NULL,
  typing boolean NOT NULL,
  seen_at timestamptz(3) NOT NULL,
  PRIMARY KEY (conversation_id, staff_id)
);

CREATE TABLE message_words (
  message_id bigint PRIMARY KEY REFERENCES messages ON DELETE CASCADE ON UPDATE CASCADE,
  conversation_id uuid NOT NULL,
  words tsvector NOT NULL
);
CREATE INDEX message_words_conversation_id_idx ON message_words (conversation_id);
CREATE INDEX message_words_words_idx ON message_words USING gin (words);

CREATE TABLE search_progress (
  id boolean PRIMARY KEY DEFAULT true CHECK (id),
  settled_through bigint NOT NULL DEFAULT 0,
  seen_through bigint NOT NULL DEFAULT 0,
  seen_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
INSERT INTO search_progress DEFAULT VALUES;

CREATE FUNCTION forget_words() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM message_words WHERE message_id = NEW.id;
  UPDATE search_progress
  SET settled_through = least(settled_through, NEW.id - 1), seen_through = least(seen_through, NEW.id - 1);
  RETURN NULL;
END $$;

-- A message whose words change, as when a voice note is transcribed, is indexed again.
CREATE TRIGGER forget_words AFTER UPDATE OF text, transcript ON messages
  FOR EACH ROW EXECUTE FUNCTION forget_words();

-- The log is written in order of time, so a block-range index finds a date range and costs a turn next to nothing.
CREATE INDEX messages_by_time ON messages USING brin (created_at) WITH (autosummarize = on);

CREATE TABLE conversation_summaries (
  conversation_id uuid PRIMARY KEY REFERENCES conversations ON DELETE CASCADE ON UPDATE CASCADE,
  version integer NOT NULL,
  newest_message_id bigint NOT NULL,
  reason text,
  thanked boolean NOT NULL,
  article_id text,
  first_at timestamptz(3),
  last_at timestamptz(3),
  received integer NOT NULL,
  from_bot integer NOT NULL,
  from_staff integer NOT NULL,
  input_tokens bigint NOT NULL,
  output_tokens bigint NOT NULL,
  bot_times integer[],
  staff_times double precision[]
);

CREATE TABLE closed_questions (
  message_id bigint PRIMARY KEY REFERENCES messages ON DELETE CASCADE ON UPDATE CASCADE,
  article_id text,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE sample_articles (
  id text PRIMARY KEY,
  title text NOT NULL,
  body text NOT NULL,
  questions text[] DEFAULT ARRAY[]::text[]
);

-- Replicas watch one revision for all that the bot knows.
CREATE FUNCTION count_articles_revision() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO revisions VALUES ('articles', 1) ON CONFLICT (name) DO UPDATE SET revision = revisions.revision + 1;
  RETURN NULL;
END $$;

CREATE TRIGGER count_revision BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON sample_articles
  FOR EACH STATEMENT EXECUTE FUNCTION count_articles_revision();

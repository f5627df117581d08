ALTER TABLE messages ADD COLUMN transcript text, ADD COLUMN mood text;

CREATE TABLE tool_calls (
  id uuid PRIMARY KEY,
  conversation_id uuid NOT NULL REFERENCES conversations ON DELETE CASCADE ON UPDATE CASCADE,
  message_id bigint,
  tool text NOT NULL,
  arguments jsonb NOT NULL,
  status text NOT NULL,
  result text,
  duration_ms integer,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX tool_calls_conversation_id_idx ON tool_calls (conversation_id);

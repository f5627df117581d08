CREATE TABLE files (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  name text NOT NULL,
  content_type text NOT NULL,
  size integer,
  message_id bigint REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  position integer,
  created_at timestamptz(3) NOT NULL DEFAULT now()
);
CREATE INDEX files_message_id_idx ON files (message_id);
-- Two replicas may fetch one file at once. Only the first to finish keeps its copy.
CREATE UNIQUE INDEX files_whole_key ON files (message_id, position) WHERE size IS NOT NULL;

CREATE TABLE file_chunks (
  file_id uuid NOT NULL REFERENCES files(id) ON UPDATE CASCADE ON DELETE CASCADE,
  start integer NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (file_id, start)
);
-- Pictures, videos and documents are compressed already.
ALTER TABLE file_chunks ALTER bytes SET STORAGE EXTERNAL;

CREATE TABLE file_fetches (
  message_id bigint NOT NULL REFERENCES messages(id) ON UPDATE CASCADE ON DELETE CASCADE,
  position integer NOT NULL,
  due_at timestamptz(3) NOT NULL DEFAULT now(),
  attempts integer NOT NULL DEFAULT 0,
  PRIMARY KEY (message_id, position)
);

ALTER TABLE attachments ADD COLUMN file_id uuid NOT NULL DEFAULT gen_random_uuid();
INSERT INTO files (id, name, content_type, size) SELECT file_id, name, content_type, length(bytes) FROM attachments;
INSERT INTO file_chunks (file_id, start, bytes) SELECT file_id, 0, bytes FROM attachments;
ALTER TABLE attachments
  ALTER file_id DROP DEFAULT, DROP name, DROP content_type, DROP bytes,
  ADD FOREIGN KEY (file_id) REFERENCES files(id) ON UPDATE CASCADE ON DELETE RESTRICT;
CREATE INDEX attachments_file_id_idx ON attachments (file_id);

-- Meta still has the files of the last seven days.
INSERT INTO file_fetches (message_id, position)
SELECT id, generate_series(0, jsonb_array_length(files) - 1) FROM messages
WHERE jsonb_typeof(files) = 'array' AND created_at > now() - interval '7 days' AND kind <> 'blocked'
  AND id NOT IN (SELECT message_id FROM attachments);

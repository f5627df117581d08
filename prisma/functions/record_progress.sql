CREATE TYPE progress_report AS (
  message_id bigint, external_id text, status message_status,
  code text, cause text, opted_out boolean, content_refused boolean
);

-- Moves an outgoing message forward, never back. Reports come in any order, even before the send has returned.
-- Returns the message's conversation if its status changed.
CREATE FUNCTION record_progress(report progress_report) RETURNS uuid LANGUAGE plpgsql AS $$
DECLARE
  m messages;
BEGIN
  SELECT * INTO m FROM messages
  WHERE id = coalesce((SELECT id FROM messages WHERE external_id = report.external_id), report.message_id)
  FOR NO KEY UPDATE;
  -- Not one that the desk sends, or a report on another attempt than the one that the provider accepted.
  IF NOT FOUND OR m.status = 'received' OR m.external_id IS NOT NULL AND m.external_id IS DISTINCT FROM report.external_id THEN
    RETURN NULL;
  END IF;
  IF m.status >= report.status AND m.due_at IS NULL THEN RETURN NULL; END IF;

  UPDATE messages SET
    status = greatest(status, report.status), due_at = NULL, external_id = coalesce(external_id, report.external_id),
    error_code = report.code, error = report.cause
  WHERE id = m.id;
  IF report.status = 'failed' THEN PERFORM follow_failure(m, report.code, report.opted_out, report.content_refused); END IF;
  RETURN CASE WHEN report.status > m.status THEN m.conversation_id END;
END $$;

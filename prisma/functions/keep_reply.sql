-- The provider is cut off, so this message goes back to the outbox instead of failing. `fault` is the fault's key.
-- `bounced_id` is the id under which the provider had accepted it, if the failure came later, in a status.
-- src/conversation/delivery/cut-off.ts has the whole mechanism.
CREATE FUNCTION keep_reply(m messages, fault text, bounced_id text, code text, cause text)
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  -- These tries do not count towards the outbox's limit. Reports on attempts older than the last 50 no longer come.
  UPDATE messages SET
    status = 'unsent', due_at = now() + interval '30 seconds', attempts = 0, attempted_at = NULL, external_id = NULL,
    bounced_ids = CASE WHEN bounced_id IS NULL THEN bounced_ids ELSE (bounced_id || bounced_ids)[1:50] END,
    kept_for = fault, error_code = code, error = cause
  WHERE id = m.id;
  UPDATE messages SET kept_for = fault, error_code = code, error = cause WHERE id IN (
    SELECT id FROM messages
    WHERE customer_id = m.customer_id AND status = 'unsent' AND id > m.id AND kept_for IS DISTINCT FROM fault
    FOR NO KEY UPDATE SKIP LOCKED);
END $$;

-- A reply's wait ends when its window closes. A template has no window, so it is given up after a day.
CREATE FUNCTION may_keep(m messages) RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT m.status < 'failed' AND (m.kind <> ALL(kinds_with('template')) OR m.created_at > now() - interval '24 hours');
$$;

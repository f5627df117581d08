CREATE TYPE progress_report AS (
  message_id bigint, external_id text, status message_status,
  code text, cause text, opted_out boolean, content_refused boolean, cut_off text
);

-- Moves an outgoing message forward. Reports come in any order, even before the send has returned. The one way back is
-- that of a message which met a provider that is cut off: `cut_off` is then the key of that fault.
-- Returns the message's conversation and the business's number, if its status changed.
CREATE FUNCTION record_progress(report progress_report) RETURNS json LANGUAGE plpgsql AS $$
DECLARE
  m messages;
  is_kept boolean := false;
BEGIN
  SELECT * INTO m FROM messages
  WHERE id = coalesce((SELECT id FROM messages WHERE external_id = report.external_id), report.message_id)
  FOR NO KEY UPDATE;
  -- Not one that the desk sends, or a report on another attempt than the one that the provider accepted.
  IF NOT FOUND OR m.status = 'received' OR m.external_id IS NOT NULL AND m.external_id IS DISTINCT FROM report.external_id THEN
    RETURN NULL;
  END IF;
  IF m.status >= report.status AND m.due_at IS NULL THEN RETURN NULL; END IF;

  IF m.bounced_ids IS NOT NULL THEN
    -- That attempt has failed already, unless it has reached one of the customer's devices after all.
    IF report.external_id = ANY(m.bounced_ids) AND report.status <= 'failed' THEN RETURN NULL; END IF;
    -- The provider has accepted this message before, and then failed it. So it stays `sending` until it is delivered or
    -- has had time to fail again. Otherwise the customer's next reply could leave, and arrive before it.
    IF report.status = 'sent' AND m.status = 'sending' AND m.attempted_at > now() - interval '15 seconds' THEN
      UPDATE messages SET external_id = report.external_id, due_at = attempted_at + interval '15 seconds' WHERE id = m.id;
      RETURN NULL;
    END IF;
  END IF;

  IF report.cut_off IS NOT NULL THEN is_kept := may_keep(m); END IF;
  IF is_kept THEN
    PERFORM keep_reply(m, report.cut_off, report.external_id, report.code, report.cause);
  ELSE
    UPDATE messages SET
      status = greatest(status, report.status), due_at = NULL, external_id = coalesce(external_id, report.external_id),
      error_code = report.code, error = report.cause
    WHERE id = m.id;
    IF report.status = 'failed' THEN PERFORM follow_failure(m, report.code, report.opted_out, report.content_refused); END IF;
  END IF;
  IF report.status <= m.status THEN RETURN NULL; END IF;
  RETURN json_build_object('conversationId', m.conversation_id, 'sender', m.sent_from, 'isKept', is_kept);
END $$;

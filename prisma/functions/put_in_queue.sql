-- The one way into the queue. It takes the conversation from whoever has it, and records the handoff, from which the
-- push, the event, the alert and the triage follow. A conversation that is in the queue already keeps its place.
--   since         when the wait began, if that was earlier than now
--   has_own_line  the caller writes the line in the transcript, so `show_handoffs` need not
--   is_overdue    the wait has been reported as too long already
--   is_silent     nobody is to be alerted or pushed
CREATE FUNCTION put_in_queue(conversation uuid, reason text, since timestamptz DEFAULT NULL,
                             has_own_line boolean DEFAULT false, is_overdue boolean DEFAULT false,
                             is_silent boolean DEFAULT false)
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  UPDATE conversations SET
    state = 'queued', handoff_reason = reason, version = version + 1, needs_person_at = NULL,
    -- Nobody has promised an unhelped customer a person, so those who were promised one come first.
    priority = CASE WHEN reason = 'unhelped' THEN 'low' WHEN handoff_reason = 'unhelped' THEN 'normal' ELSE priority END,
    queued_at = CASE WHEN state = 'queued' THEN queued_at ELSE coalesce(since, now()) END,
    assignee_id = NULL, assignee_name = NULL, resolution = NULL, resolved_at = NULL,
    waiting_since = NULL, wait_alert = NULL, snoozed = false, snoozed_until = NULL
  WHERE id = conversation;
  INSERT INTO handoffs (conversation_id, reason, in_transcript, overdue_at, announced_at)
  VALUES (conversation, reason, has_own_line, CASE WHEN is_overdue THEN now() END, CASE WHEN is_silent THEN now() END);
END $$;

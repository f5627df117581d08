-- Is this customer still owed something? NULL if not, and otherwise what. A reply that never arrived settles nothing.
-- Resolving asks here, by staff or by a clock. The account does not: it reads the log by itself, as a check on this.
--   action       an action that they confirmed waits for approval, or is running
--   undelivered  a reply by staff has failed, and no line has told them so yet
--   held         a reply waits for them to open the 24-hour window
--   delivery     a reply is on its way
--   turn         the bot has yet to deal with a message of theirs
--   person       they wait in the queue or for the member of staff who has it, or get a person if they stay quiet
CREATE FUNCTION find_debt(c conversations) RETURNS text LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN CASE
    WHEN c.approval IS NOT NULL THEN 'action'
    WHEN EXISTS (
      SELECT FROM messages m WHERE conversation_id = c.id AND author = 'staff' AND is_lost_reply(m)
        AND NOT EXISTS (SELECT FROM messages WHERE conversation_id = c.id AND kind = 'undelivered' AND id > m.id)
    ) THEN 'undelivered'
    WHEN EXISTS (SELECT FROM messages WHERE customer_id = c.customer_id AND conversation_id = c.id AND held) THEN 'held'
    WHEN EXISTS (
      SELECT FROM messages WHERE customer_id = c.customer_id AND conversation_id = c.id AND status IN ('unsent', 'sending')
    ) THEN 'delivery'
    WHEN c.due_at IS NOT NULL THEN 'turn'
    WHEN c.state = 'queued' OR c.state = 'bot' AND c.needs_person_at IS NOT NULL
      OR c.state = 'staff' AND coalesce(c.waiting_since, c.snoozed_until) IS NOT NULL THEN 'person'
  END;
END $$;

-- Whether the customer wanted this reply and has not had it, with no copy in its place.
CREATE FUNCTION is_lost_reply(m messages) RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT m.status = 'failed' AND NOT m.retried AND m.error_code IS DISTINCT FROM 'opted_out'
    AND m.kind <> ALL(kinds_with('answersNothing'));
$$;

-- Whether a customer in the queue has heard that they are in it, or has heard from staff.
CREATE FUNCTION knows_of_wait(c conversations) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN EXISTS (
    SELECT FROM messages WHERE conversation_id = c.id AND status <> 'failed' AND NOT held AND (
      kind IN ('handoff', 'stillWaiting') AND created_at >= c.queued_at
      OR c.handoff_reason IN ('transfer', 'abandoned') AND author = 'staff'));
END $$;

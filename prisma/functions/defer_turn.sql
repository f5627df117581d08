CREATE TYPE deferred_turn AS (conversation_id uuid, since timestamptz);

-- Leaves a turn to the next replica that has room, in the order of arrival. Unlike a turn that a crash left behind, it
-- does not count towards the takeovers after which the desk gives up.
CREATE FUNCTION defer_turn(turn deferred_turn) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  UPDATE conversations SET due_at = least(turn.since, now()), takeovers = greatest(takeovers, 0) - 1
  WHERE id = turn.conversation_id AND due_at IS NOT NULL;
  RETURN FOUND;
END $$;

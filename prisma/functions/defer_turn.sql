-- Leaves a turn to whoever next has room, in the order of arrival. That takeover is no sign of a crash.
CREATE OR REPLACE FUNCTION defer_turn(turn jsonb) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  UPDATE conversations SET due_at = least((turn->>'since')::timestamptz, now()), takeovers = greatest(takeovers, 0) - 1
  WHERE id = (turn->>'conversationId')::uuid AND due_at IS NOT NULL;
  RETURN FOUND;
END $$;

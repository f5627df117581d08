-- Who is owed a push, and when. Each is a row of `pushes`, written in the commit that causes it.

-- The push subscriptions of one user or, with none given, of all. They are locked, and one that is being deleted is
-- skipped, so that someone signing out can neither delay nor fail the commit that writes a push.
CREATE FUNCTION subscribed_sessions(staff text) RETURNS SETOF text LANGUAGE sql AS $$
  SELECT p.session_id FROM push_subscriptions p JOIN sessions s ON s.id = p.session_id
  WHERE staff IS NULL OR s.user_id = staff FOR KEY SHARE OF p SKIP LOCKED;
$$;

-- Everybody is owed one. The sender drops those that `rings_for` rules out, once the topic is known.
CREATE FUNCTION push_handoff() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- When it becomes overdue it rings again, but only if its topic had kept it from ringing everybody.
  IF TG_OP = 'UPDATE' AND NOT is_looked_after((SELECT topic FROM conversations WHERE id = NEW.conversation_id)) THEN
    RETURN NULL;
  END IF;
  INSERT INTO pushes (session_id, conversation_id, kind, due_at)
  SELECT session, NEW.conversation_id, 'handoff',
         CASE WHEN NEW.overdue_at IS NULL AND routes_by_topic() THEN triage_deadline() ELSE now() END
  FROM subscribed_sessions(NULL) session;
  RETURN NULL;
END $$;

-- A handoff that is written with `announced_at` already set is meant to ring nobody.
CREATE TRIGGER push_handoff AFTER INSERT ON handoffs
  FOR EACH ROW WHEN (NEW.announced_at IS NULL) EXECUTE FUNCTION push_handoff();

CREATE TRIGGER push_overdue AFTER UPDATE OF overdue_at ON handoffs
  FOR EACH ROW WHEN (OLD.overdue_at IS NULL AND NEW.overdue_at IS NOT NULL) EXECUTE FUNCTION push_handoff();

-- Pushes follow from the line in the transcript, and not from the change itself, since the line says who acted. Nobody
-- is told of what they did themselves.
CREATE FUNCTION push_event() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  assignee text;
BEGIN
  -- Not a WHEN, which PostgreSQL would compile again for every message that is stored.
  IF NEW.kind NOT IN ('transferred', 'woke') THEN RETURN NULL; END IF;
  SELECT assignee_id INTO assignee FROM conversations WHERE id = NEW.conversation_id AND state = 'staff';
  IF assignee IS NULL THEN
    DELETE FROM pushes p USING sessions s
    WHERE NEW.kind = 'transferred' AND p.conversation_id = NEW.conversation_id AND p.attempts = 0
      AND s.id = p.session_id AND s.user_id = NEW.staff_id;
  ELSIF NEW.kind = 'woke' OR assignee IS DISTINCT FROM NEW.staff_id THEN
    INSERT INTO pushes (session_id, conversation_id, kind)
    SELECT session, NEW.conversation_id, NEW.kind FROM subscribed_sessions(assignee) session;
    -- The customer's last message is unread again, so that an open console marks the conversation and makes its sound.
    UPDATE read_marks r SET through = least(through, c.newest_message_id - 1) FROM conversations c
    WHERE c.id = NEW.conversation_id AND r.conversation_id = c.id AND r.staff_id = assignee AND c.newest_message_id > 0;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER push_event AFTER INSERT ON messages FOR EACH ROW EXECUTE FUNCTION push_event();

-- `find_person_for` calls this for whoever wrote a message that has failed, or else whoever has its conversation.
CREATE FUNCTION push_undelivered(conversation uuid, staff text) RETURNS void LANGUAGE sql STRICT AS $$
  INSERT INTO pushes (session_id, conversation_id, kind)
  SELECT session, conversation, 'undelivered' FROM subscribed_sessions(staff) session;
$$;

-- It is due after a pause, in which someone who has the conversation open reads it. A burst is one push:
-- while the message of the last minute's push is unread, another adds none.
CREATE FUNCTION push_message() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  read_through bigint;
BEGIN
  IF NEW.state <> 'staff' OR NEW.newest_message_id <= OLD.newest_message_id THEN RETURN NULL; END IF;
  read_through := coalesce(
    (SELECT through FROM read_marks WHERE conversation_id = NEW.id AND staff_id = NEW.assignee_id), 0);
  INSERT INTO pushes (session_id, conversation_id, kind, message_id, due_at)
  SELECT session, NEW.id, 'message', m.id, now() + interval '2 seconds'
  FROM messages m, subscribed_sessions(NEW.assignee_id) session
  WHERE m.id = NEW.newest_message_id AND m.kind <> ALL(kinds_with('quiet')) AND NOT EXISTS (
    SELECT FROM pushes WHERE conversation_id = NEW.id AND session_id = session
      AND message_id > read_through AND created_at > now() - interval '1 minute');
  RETURN NULL;
END $$;

CREATE TRIGGER push_message AFTER UPDATE OF newest_message_id ON conversations FOR EACH ROW EXECUTE FUNCTION push_message();

-- News of the desk itself. `title` and `body` are descriptions of texts, so that each admin has them in their language.
-- `path` is what a tap opens, and a later push with the same path takes this one's place.
CREATE FUNCTION push_to_admins(title jsonb, body jsonb, path text) RETURNS void LANGUAGE sql AS $$
  INSERT INTO pushes (session_id, kind, notice)
  SELECT session, 'notice', jsonb_build_object('title', title, 'body', body, 'path', path)
  FROM users u, subscribed_sessions(u.id) session WHERE u.role = 'admin';
$$;

CREATE FUNCTION push_fault() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM push_to_admins(NEW.cause, NEW.cure, '/inbox?fault=' || NEW.id);
  RETURN NULL;
END $$;

CREATE TRIGGER push_fault AFTER INSERT ON faults FOR EACH ROW EXECUTE FUNCTION push_fault();

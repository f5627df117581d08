-- The events that EVENT_WEBHOOK_URL is owed. Each is a row of `outgoing_events`, written in the commit that causes it.

-- The argument names the event. With no receiver, it costs one look at an empty table.
CREATE FUNCTION owe_event() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  conversation uuid;
  facts jsonb;
  due timestamptz := now();
BEGIN
  IF NOT EXISTS (SELECT FROM event_receiver WHERE id) THEN RETURN NULL; END IF;
  CASE TG_ARGV[0]
    WHEN 'conversation.handoff' THEN
      conversation := NEW.conversation_id;
      facts := jsonb_build_object('reason', NEW.reason);
      IF NEW.announced_at IS NULL THEN due := triage_deadline(); END IF;
    WHEN 'conversation.resolved' THEN conversation := NEW.id; facts := jsonb_build_object('resolution', NEW.resolution);
    WHEN 'conversation.rating' THEN conversation := NEW.id; facts := jsonb_build_object('rating', NEW.rating);
  END CASE;
  INSERT INTO outgoing_events (conversation_id, name, detail, due_at)
  SELECT id, TG_ARGV[0], facts, due FROM conversations WHERE id = conversation AND channel = 'whatsapp';
  RETURN NULL;
END $$;

-- The conditions are in the function and not in the trigger's WHEN, which PostgreSQL would compile again for every
-- message that is stored or sent.
CREATE FUNCTION owe_message_event() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  event text := CASE
    WHEN NEW.author = 'customer' THEN CASE WHEN TG_OP = 'INSERT' AND NEW.kind <> 'blocked' THEN 'message.received' END
    -- A message counts as sent at its first report, even if that says "read". One that staff sent from outside the desk
    -- is stored as sent from the start.
    WHEN NEW.status IN ('sent', 'delivered', 'read') AND (TG_OP = 'INSERT' OR OLD.status IN ('unsent', 'sending', 'failed'))
      THEN 'message.sent'
    WHEN NEW.status = 'failed' AND OLD.status <> 'failed' THEN 'message.failed' END;
BEGIN
  IF event IS NULL THEN RETURN NULL; END IF;
  IF NOT EXISTS (SELECT FROM event_receiver WHERE id) THEN RETURN NULL; END IF;
  INSERT INTO outgoing_events (conversation_id, name, message_id)
  SELECT id, event, NEW.id FROM conversations WHERE id = NEW.conversation_id AND channel = 'whatsapp';
  RETURN NULL;
END $$;

CREATE TRIGGER owe_message AFTER INSERT OR UPDATE OF status ON messages FOR EACH ROW EXECUTE FUNCTION owe_message_event();

CREATE TRIGGER owe_handoff AFTER INSERT ON handoffs FOR EACH ROW EXECUTE FUNCTION owe_event('conversation.handoff');

-- One that is opened only to log a blocked customer's message is resolved before it has any.
CREATE TRIGGER owe_resolved AFTER UPDATE OF resolution ON conversations
  FOR EACH ROW WHEN (NEW.state = 'resolved' AND OLD.state <> 'resolved' AND (NEW.newest_message_id > 0 OR OLD.version > 0))
  EXECUTE FUNCTION owe_event('conversation.resolved');

CREATE TRIGGER owe_rating AFTER UPDATE OF rating ON conversations
  FOR EACH ROW WHEN (NEW.rating IS NOT NULL AND NEW.rating IS DISTINCT FROM OLD.rating)
  EXECUTE FUNCTION owe_event('conversation.rating');

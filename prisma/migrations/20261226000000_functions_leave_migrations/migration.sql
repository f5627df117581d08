-- From here on, every function and trigger is in prisma/functions/, and is replaced whenever that folder changes.
-- These are the ones that earlier migrations made, and that 0.1.0 and 0.2.0 installed. Their triggers go with them.
DO $$
DECLARE
  old regprocedure;
BEGIN
  FOR old IN
    SELECT oid FROM pg_proc WHERE pronamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema()) AND proname IN (
      'closing_kind', 'commit_turn', 'commit_turns', 'complete_turn', 'count_articles_revision', 'count_revision',
      'defer_turn', 'find_quoted', 'follow_failure', 'forget_conversations', 'forget_customers', 'forget_words',
      'identify_customer', 'is_forgotten', 'is_superseded', 'keyed_hash', 'lock_aliases', 'mark_carried',
      'note_deleted_messages', 'open_conversation', 'owe_event', 'owe_message_event', 'place_message',
      'push_event', 'push_handoff', 'push_message', 'read_tap', 'read_turn', 'read_turns', 'recall_customer',
      'record_consent', 'record_progress', 'record_reports', 'release_held', 'run_batch', 'run_batches',
      'run_call', 'run_calls', 'show_handoffs', 'store_message', 'store_messages', 'subscribed_sessions',
      'track_original', 'unsettle_summary', 'was_asked_about', 'write_messages')
  LOOP
    EXECUTE format('DROP FUNCTION %s CASCADE', old);
  END LOOP;
END $$;

-- The entry points of src/platform/database/calls.ts.

-- Calls of one name are run as one batch, since PostgreSQL spends more on starting a statement than on a row.
-- Every statement finds its rows by an index, so one plan serves whatever the arguments are.
CREATE OR REPLACE FUNCTION run_batch(name text, batch jsonb[]) RETURNS json[] LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_hashjoin = off SET enable_mergejoin = off AS $$
BEGIN
  CASE name
    WHEN 'store_message' THEN RETURN store_messages(batch);
    WHEN 'commit_turn' THEN RETURN commit_turns(batch);
    WHEN 'record_progress' THEN RETURN record_reports(batch);
    WHEN 'read_turn' THEN RETURN read_turns(ARRAY(SELECT (unnest(batch)->>'conversationId')::uuid));
    WHEN 'defer_turn' THEN RETURN ARRAY(SELECT to_json(defer_turn(unnest(batch))));
    WHEN 'mark_carried' THEN RETURN ARRAY(SELECT to_json(mark_carried(unnest(batch))));
  END CASE;
END $$;

CREATE OR REPLACE FUNCTION run_call(call jsonb) RETURNS json LANGUAGE plpgsql AS $$
BEGIN
  RETURN (run_batch(call->>'name', ARRAY[call->'argument']))[1];
END $$;

-- A group gives up on a lock quickly, since all its calls wait behind it; that also ends any deadlock between groups.
CREATE OR REPLACE FUNCTION run_batches(batches jsonb) RETURNS json LANGUAGE plpgsql SET lock_timeout = '50ms' AS $$
DECLARE
  batch jsonb[];
  results json[];
BEGIN
  FOR at IN 0 .. jsonb_array_length(batches) - 1 LOOP
    batch := '{}';
    FOR place IN 0 .. jsonb_array_length(batches->at->'arguments') - 1 LOOP
      batch := batch || (batches->at->'arguments'->place);
    END LOOP;
    results := results || run_batch(batches->at->>'name', batch);
  END LOOP;
  RETURN array_to_json(results);
END $$;

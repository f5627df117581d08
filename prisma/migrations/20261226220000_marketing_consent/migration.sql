ALTER TABLE customers ADD COLUMN marketing_stopped_at timestamptz(3);
ALTER TABLE forgotten_aliases ADD COLUMN marketing_stopped_at timestamptz(3);

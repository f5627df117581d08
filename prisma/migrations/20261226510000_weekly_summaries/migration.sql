CREATE TABLE summarised_weeks (monday text PRIMARY KEY);

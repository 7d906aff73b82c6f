returning_entry AS (SELECT name FROM tabItem WHERE FALSE)

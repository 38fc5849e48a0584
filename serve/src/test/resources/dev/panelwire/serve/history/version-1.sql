-- A database as release 1.2.0 stores it. It must open in every later release, so it is never changed.
CREATE TABLE event (
    seq INTEGER PRIMARY KEY AUTOINCREMENT, time INTEGER NOT NULL, kind TEXT NOT NULL, display TEXT NOT NULL, facts TEXT NOT NULL);
CREATE INDEX event_by_time ON event (time);
CREATE INDEX event_by_display ON event (display, seq);
CREATE TABLE usage (
    hour INTEGER NOT NULL, display TEXT NOT NULL, watched INTEGER NOT NULL, switched_on INTEGER NOT NULL, lost INTEGER NOT NULL,
    hottest INTEGER, PRIMARY KEY (hour, display)) WITHOUT ROWID;
CREATE TABLE memory (topic TEXT NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (topic, key)) WITHOUT ROWID;
INSERT INTO event VALUES
    (1, 1803902400000, 'changed', 'lobby', '{"target":"192.0.2.10","id":1,"feature":"health","value":["fan"],"previous":[]}'),
    (2, 1803902460000, 'action', 'lobby', '{"by":"desk","what":"set volume 30%","outcome":"done"}'),
    (3, 1803905100000, 'lost', 'lobby', '{"target":"192.0.2.10","id":1,"error":"No reply."}'),
    (4, 1803905160000, 'alert', 'lobby', '{"alert":"lost","since":"2027-03-01T12:45:00Z","text":"lobby: It does not answer."}');
INSERT INTO usage VALUES (1803902400000, 'lobby', 3600000, 2700000, 900000, 41);
INSERT INTO memory VALUES
    ('alert', 'lost lobby', '{"name":"lobby","alert":"lost","since":"2027-03-01T12:45:00Z","text":"lobby: It does not answer."}'),
    ('held', 'lobby', '{"volume":[1803902460000,30]}'),
    ('seen', 'lobby', '{"health":["fan"],"lost":true}');
PRAGMA user_version = 1;

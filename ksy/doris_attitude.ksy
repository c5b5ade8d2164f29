meta:
  id: doris_attitude
  title: DORIS configuration, attitude mode
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: |
  63 bytes of DOR_CON_AX for each period in one attitude mode.

  The specification gives neither the epoch nor the time scale of its Julian
  days. They are taken to be CNES days, counted from 1950-01-01.
doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.3-1
-webide-representation: '{mode}, day {start_day} to {stop_day}'
-table: attitude
-times:
  - id: start_time
    form: cnes_day
    from:
      - start_day
      - start_second
    before: start_day
    doc: When the mode begins, in an unknown time scale.
  - id: stop_time
    form: cnes_day
    from:
      - stop_day
      - stop_second
    before: stop_day
    doc: When the mode ends, in an unknown time scale.
seq:
  - id: start_day
    size: 6
    type: str
    -form: integer
    -unit: day
    doc: Julian day on which the mode begins.
  - id: start_second
    size: 15
    type: str
    -form: float
    -unit: s
    doc: Time since that day's midnight.
  - id: stop_day
    size: 6
    type: str
    -form: integer
    -unit: day
    doc: Julian day on which the mode ends.
  - id: stop_second
    size: 15
    type: str
    -form: float
    -unit: s
    doc: Time since that day's midnight.
  - id: mode
    size: 20
    type: str
    pad-right: 0x20
    -form: text
    doc: Name of the attitude law.
  - id: newline
    contents: "\n"

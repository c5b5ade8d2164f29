meta:
  id: doris_station
  title: DORIS configuration, ground beacon
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: |
  319 bytes of DOR_CON_AX for each beacon: who it is, where it stands and how it
  moves. A record is in force from its start until the next record of the same
  station.

  The specification gives neither the epoch nor the time scale of its Julian
  days. They are taken to be CNES days, counted from 1950-01-01.
doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.4-1
-webide-representation: '{station} from day {start_day}'
-table: stations
-times:
  - id: start_time
    form: cnes_day
    from:
      - start_day
      - start_second
    before: start_day
    doc: When the record comes into force, in an unknown time scale.
  - id: reference_time
    form: cnes_day
    from:
      - reference_day
      - reference_second
    before: reference_day
    doc: Epoch of the position, in an unknown time scale.
seq:
  - id: station
    size: 6
    type: str
    pad-right: 0x20
    -form: text
    doc: Code of the beacon. Its last letter is the antenna type, A or B.
  - id: beacon_number
    size: 3
    type: str
    pad-right: 0x20
    -form: text
    doc: Number that identifies the beacon, kept as written.
  - id: domes_site
    size: 5
    type: str
    pad-right: 0x20
    -form: text
    doc: Site part of the DOMES number.
  - id: domes_equipment
    size: 4
    type: str
    pad-right: 0x20
    -form: text
    doc: Equipment part of the DOMES number.
  - id: spare1
    size: 1
  - id: beacon_serial
    size: 7
    type: str
    pad-right: 0x20
    -form: text
    doc: Serial number of the beacon.
  - id: oscillator_serial
    size: 6
    type: str
    pad-right: 0x20
    -form: text
    doc: Serial number of its ultra-stable oscillator.
  - id: spare2
    size: 1
  - id: start_day
    size: 6
    type: str
    -form: integer
    -unit: day
    doc: Julian day on which the record comes into force.
  - id: start_second
    size: 6
    type: str
    -form: integer
    -unit: s
    doc: Time since that day's midnight.
  - id: beacon_model
    size: 3
    type: str
    pad-right: 0x20
    -form: text
    doc: |
      Physical type of the beacon: `1.0`, `2.0` or `3.0`.
  - id: newline1
    contents: "\n"
  - id: x
    size: 15
    type: str
    -form: float
    -unit: m
    doc: Earth-fixed x of the reference point, at the reference epoch.
  - id: y
    size: 15
    type: str
    -form: float
    -unit: m
    doc: Earth-fixed y of the reference point, at the reference epoch.
  - id: z
    size: 15
    type: str
    -form: float
    -unit: m
    doc: Earth-fixed z of the reference point, at the reference epoch.
  - id: x_sigma
    size: 15
    type: str
    -form: float
    -unit: m
    doc: Standard deviation of `x`.
  - id: y_sigma
    size: 15
    type: str
    -form: float
    -unit: m
    doc: Standard deviation of `y`.
  - id: z_sigma
    size: 15
    type: str
    -form: float
    -unit: m
    doc: Standard deviation of `z`.
  - id: position_source
    size: 15
    type: str
    pad-right: 0x20
    -form: text
    doc: Frame that the position is given in, such as an ITRF.
  - id: reference_day
    size: 6
    type: str
    -form: integer
    -unit: day
    doc: Julian day of the position's epoch.
  - id: reference_second
    size: 6
    type: str
    -form: integer
    -unit: s
    doc: Time since that day's midnight.
  - id: newline2
    contents: "\n"
  - id: vx
    size: 15
    type: str
    -form: float
    -unit: mm year-1
    doc: Drift of the beacon along x.
  - id: vy
    size: 15
    type: str
    -form: float
    -unit: mm year-1
    doc: Drift of the beacon along y.
  - id: vz
    size: 15
    type: str
    -form: float
    -unit: mm year-1
    doc: Drift of the beacon along z.
  - id: vx_sigma
    size: 15
    type: str
    -form: float
    -unit: mm year-1
    doc: Standard deviation of `vx`.
  - id: vy_sigma
    size: 15
    type: str
    -form: float
    -unit: mm year-1
    doc: Standard deviation of `vy`.
  - id: vz_sigma
    size: 15
    type: str
    -form: float
    -unit: mm year-1
    doc: Standard deviation of `vz`.
  - id: velocity_source
    size: 15
    type: str
    pad-right: 0x20
    -form: text
    doc: Origin of the velocity, such as a plate motion model.
  - id: newline3
    contents: "\n"
  - id: oscillator_frequency
    size: 15
    type: str
    -form: float
    -unit: Hz
    doc: Nominal frequency of the beacon's oscillator.
  - id: ratio_2ghz
    size: 15
    type: str
    -form: float
    -unit: '1'
    doc: Multiplier from the oscillator to the 2 GHz carrier.
  - id: ratio_400mhz
    size: 15
    type: str
    -form: float
    -unit: '1'
    doc: Multiplier from the oscillator to the 400 MHz carrier.
  - id: newline4
    contents: "\n"

meta:
  id: doris_observation
  title: DORIS Level 1B Doppler observation
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: |
  One record of DOR_DOP_1P: 97 characters, of which the first 96 follow the
  DORIS exchange format. The specification lists no newline, so three framings
  are read: 97 bytes; 98 that end in a newline; and 97 whose last byte is a
  newline in place of the UT number.

  The specification gives no code values. Those below are the exchange format's.

  The corrected range rate is `range_rate`, plus `center_of_mass_correction`,
  plus each of the two other corrections whose flag is 1.
doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.4.1.7.1-1
-webide-representation: '{tag}: {station} {range_rate} um/s'
-table: observations
-times:
  - id: time
    form: utc_of_tag
    from:
      - time_tag
      - time_scale
    before: satellite
    doc: |
      Start of the count interval, in UTC. Missing unless the tag is in UTC, TAI
      or GPS time.
  - id: time_tag
    form: day_of_year
    from:
      - tag.year
      - tag.day_of_year
      - tag.second_of_day
      - tag.microsecond
    before: satellite
    doc: Start of the count interval as written, in the scale `time_scale`.
params:
  - id: has_newline
    type: bool
    doc: Whether a newline follows the 97 characters.
seq:
  - id: satellite
    size: 7
    type: str
    pad-right: 0x20
    -form: text
    doc: A name such as `ENVIS1`, or the COSPAR number `0200901`.
  - id: measurement_type
    size: 2
    type: str
    -form: integer
    -enum: tracking_system
    doc: Tracking system that measured.
  - id: time_reference
    size: 1
    type: str
    -form: integer
    -enum: tagged_event
    doc: Event that the tag dates (Time System Indicator).
  - id: time_scale
    size: 1
    type: str
    -form: integer
    -enum: tag_scale
    doc: Scale of the tag (Type Time). Real data are in TAI.
  - id: station
    size: 5
    type: str
    pad-right: 0x20
    -form: text
    doc: |
      Code of the beacon: four letters, the last for its antenna type.
  - id: tag
    type: day_time
    doc: Start of the count interval.
  - id: ionosphere_flag
    size: 1
    type: str
    -form: integer
    -enum: correction_state
    doc: Whether `range_rate` includes `ionosphere_correction`.
  - id: troposphere_flag
    size: 1
    type: str
    -form: integer
    -enum: correction_state
    doc: Whether `range_rate` includes `troposphere_correction`.
  - id: edit_flag
    size: 1
    type: str
    -form: integer
    -enum: edit_state
    doc: Whether the point was kept. Any value but 0 rejects it.
  - id: count_interval
    size: 10
    type: str
    -form: integer
    -unit: s
    -scale: 1.0e-7
    doc: Time over which the Doppler cycles were counted.
  - id: range_rate
    size: 11
    type: str
    -form: integer
    -unit: m s-1
    -scale: 1.0e-6
    doc: |
      Mean rate of change of the range over the interval, at 2 GHz; positive
      when the satellite recedes. As written, it exceeds 32 bits.
  - id: pressure
    size: 4
    type: str
    -form: integer
    -unit: hPa
    doc: Air pressure at the beacon.
  - id: temperature
    size: 3
    type: str
    -form: integer
    -unit: K
    doc: Air temperature at the beacon.
  - id: humidity
    size: 3
    type: str
    -form: integer
    -unit: '%'
    doc: Relative humidity at the beacon.
  - id: range_rate_sigma
    size: 6
    type: str
    -form: integer
    -unit: m s-1
    -scale: 1.0e-6
    doc: Standard deviation of the observation.
  - id: ionosphere_correction
    size: 8
    type: str
    -form: integer
    -unit: m s-1
    -scale: 1.0e-6
    doc: To add to `range_rate` if `ionosphere_flag` is 1.
  - id: troposphere_correction
    size: 7
    type: str
    -form: integer
    -unit: m s-1
    -scale: 1.0e-6
    doc: To add to `range_rate` if `troposphere_flag` is 1.
  - id: meteo_source
    size: 1
    type: str
    -form: integer
    -unit: '1'
    doc: |
      Source type of the weather values (column 88). Its codes are not
      published. Exchange format 2 has the beacon type here.
  - id: meteo_origin
    size: 1
    type: str
    -form: integer
    -unit: '1'
    doc: |
      Origin of the weather values (column 89). Its codes are not published.
      Exchange format 2 adds up what was modelled: 1 pressure, 3 temperature, 5
      humidity.
  - id: beacon_type
    size: 1
    type: str
    -form: integer
    -unit: '1'
    doc: |
      Function of the beacon (column 90). Its codes are not published. Exchange
      format 2 has the receiver channel here.
  - id: center_of_mass_correction
    size: 6
    type: str
    -form: integer
    -unit: m s-1
    -scale: 1.0e-6
    doc: |
      To add to `range_rate`, always: it covers satellite and beacon.
  - id: ut_number
    size: 1
    type: str
    -form: integer
    -unit: '1'
    -absent:
      text: "\n"
      warning: >-
        the records end in a newline, like lines of the DORIS exchange format:
        they have no UT number, and columns 88 to 90 (meteo_source,
        meteo_origin, beacon_type) may be in that format's order (beacon type,
        meteo source, receiver channel)
    doc: |
      Probably the receiver channel (unite de traitement). Missing where the
      record ends in a newline here.
  - id: newline
    contents: "\n"
    if: has_newline
types:
  day_time:
    doc: A time as a day of the year and a second of that day.
    doc-ref: Volume 9, table 9.4.1.7.1-1, fields 6 to 9
    -webide-representation: 'year {year} day {day_of_year}, {second_of_day} s'
    seq:
      - id: year
        size: 2
        type: str
        -form: integer
        -unit: '1'
        doc: Last two digits; 90 to 99 are in the 1900s.
      - id: day_of_year
        size: 3
        type: str
        -form: integer
        -unit: '1'
        doc: Counted from 1.
      - id: second_of_day
        size: 5
        type: str
        -form: integer
        -unit: s
        doc: Whole seconds since midnight.
      - id: microsecond
        size: 6
        type: str
        -form: integer
        -unit: us
        doc: Fraction of the second; leading blanks are zeros.
enums:
  tracking_system:
    34:
      id: usb_doppler
      doc: Unified S-band Doppler.
    38:
      id: tranet_doppler
      doc: Tranet Doppler.
    39:
      id: doris_doppler
      doc: Sent from the ground, counted on board.
  tagged_event:
    0:
      id: ground_reception
      doc: The signal reaches the ground.
    1:
      id: satellite_transmission
      doc: The signal leaves the satellite.
    2:
      id: ground_transmission
      doc: The signal leaves the ground.
    3:
      id: satellite_reception
      doc: The signal reaches the satellite.
  tag_scale:
    0:
      id: ut0
      doc: Universal Time as observed.
    1:
      id: ut1
      doc: UT0 freed of polar motion.
    2:
      id: ut2
      doc: UT1 freed of seasonal changes.
    3:
      id: utc_usno
      doc: UTC of the US Naval Observatory.
    4:
      id: a1_usno
      doc: Atomic time A.1 of the US Naval Observatory.
    5:
      id: tai
      doc: International Atomic Time.
    6:
      id: a_s_smithsonian
      doc: Atomic time A-S of the Smithsonian.
    7:
      id: utc_bih
      doc: UTC of the Bureau International de l'Heure.
    8:
      id: gps
      doc: GPS time.
    9:
      id: station_time
      doc: Needs a correction for each station.
  correction_state:
    0:
      id: applied
      doc: Already part of the range rate.
    1:
      id: not_applied
      doc: Still to be added.
  edit_state:
    0:
      id: good
      doc: Kept.
    1:
      id: rejected_in_preprocessing
      doc: Dropped before the orbit fit.
    2:
      id: rejected_in_postprocessing
      doc: Dropped after the orbit fit.
    3:
      id: rejected_code_3
      doc: Perhaps for a Doppler shift near zero; unconfirmed.
    4:
      id: rejected_code_4
      doc: Perhaps for a beacon that was restarting; unconfirmed.

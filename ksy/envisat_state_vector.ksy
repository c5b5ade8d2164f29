meta:
  id: envisat_state_vector
  title: ENVISAT orbit state vector
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: |
  One line of 129 bytes in DOR_VOR_AX, DOR_POR_AX, AUX_FRO_AX or AUX_FPO_AX: the
  satellite's position and velocity in the Earth-fixed frame. DORIS files hold
  one for each whole minute of TAI, labelled in UTC.
doc-ref: >-
  PO-RS-MDA-GS-2009, Volume 16 (Auxiliary Data Files), orbit state vector MDSR
-webide-representation: '{time} x={x} y={y} z={z}'
-table: state_vectors
seq:
  - id: time
    size: 27
    type: str
    -form: utc
    doc: Epoch, in UTC.
  - id: blank1
    contents: ' '
  - id: ut1_minus_utc
    size: 8
    type: str
    -form: decimal
    -decimals: 6
    -unit: s
    doc: How far the Earth's rotation is ahead of UTC.
  - id: blank2
    contents: ' '
  - id: absolute_orbit
    size: 6
    type: str
    -form: integer
    -unit: '1'
    doc: Orbit since launch. It rises at the ascending node.
  - id: blank3
    contents: ' '
  - id: x
    size: 12
    type: str
    -form: decimal
    -decimals: 3
    -unit: m
    doc: Earth-fixed x of the satellite.
  - id: blank4
    contents: ' '
  - id: y
    size: 12
    type: str
    -form: decimal
    -decimals: 3
    -unit: m
    doc: Earth-fixed y of the satellite.
  - id: blank5
    contents: ' '
  - id: z
    size: 12
    type: str
    -form: decimal
    -decimals: 3
    -unit: m
    doc: Earth-fixed z of the satellite.
  - id: blank6
    contents: ' '
  - id: vx
    size: 12
    type: str
    -form: decimal
    -decimals: 6
    -unit: m s-1
    doc: Velocity along x, relative to the Earth-fixed frame.
  - id: blank7
    contents: ' '
  - id: vy
    size: 12
    type: str
    -form: decimal
    -decimals: 6
    -unit: m s-1
    doc: Velocity along y, relative to the Earth-fixed frame.
  - id: blank8
    contents: ' '
  - id: vz
    size: 12
    type: str
    -form: decimal
    -decimals: 6
    -unit: m s-1
    doc: Velocity along z, relative to the Earth-fixed frame.
  - id: blank9
    contents: ' '
  - id: quality
    size: 6
    type: str
    -form: integer
    -enum: orbit_quality
    -absent:
      text: QQQQQQ
      warning: the quality field holds the placeholder QQQQQQ, not a code
    doc: |
      How the state was obtained. The specification leaves these six characters
      open; the codes are those of DORIS files.
  - id: newline
    contents: "\n"
enums:
  orbit_quality:
    0:
      id: operations_manoeuvre
      doc: Computed during a manoeuvre; not used in DORIS orbits.
    1:
      id: operations_adjusted
      doc: Fitted by flight operations; not used in DORIS orbits.
    2:
      id: operations_extrapolated
      doc: Predicted by flight operations; not used in DORIS orbits.
    3:
      id: adjusted
      doc: |
        Fitted to tracking data: the normal case.
    4:
      id: manoeuvre
      doc: Estimated during a manoeuvre period.
    5:
      id: interpolated
      doc: Bridges a gap in the tracking data.
    6:
      id: extrapolated_under_1_day
      doc: Predicted less than a day ahead.
    7:
      id: extrapolated_1_to_2_days
      doc: Predicted one to two days ahead.
    8:
      id: extrapolated_over_2_days
      doc: Predicted further ahead, or just after a manoeuvre.
    9:
      id: navigator
      doc: Computed on board; not used in DORIS orbits.

meta:
  id: doris_characterization
  title: DORIS instrument characterization
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: |
  The data set of DOR_INS_AX: 19 values, one to a line. It has 304 bytes, as the
  specification's field table and file size agree; its text says 340.
doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.2.1.1-1
-webide-representation: 'oscillator {oscillator_frequency} Hz'
-table: characterization
seq:
  - id: ratio_2ghz
    size: 15
    type: str
    -form: float
    -unit: '1'
    doc: On-board multiplier from the oscillator to 2 GHz.
  - id: newline1
    contents: "\n"
  - id: ratio_400mhz
    size: 15
    type: str
    -form: float
    -unit: '1'
    doc: On-board multiplier from the oscillator to 400 MHz.
  - id: newline2
    contents: "\n"
  - id: oscillator_frequency
    size: 15
    type: str
    -form: float
    -unit: Hz
    doc: Nominal frequency of the on-board oscillator.
  - id: newline3
    contents: "\n"
  - id: beacon_a_height_2ghz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      Height of the 2 GHz phase centre above the reference point, for a beacon
      whose code ends in A.
  - id: newline4
    contents: "\n"
  - id: beacon_a_height_400mhz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      Height of the 400 MHz phase centre above the reference point, for a beacon
      whose code ends in A.
  - id: newline5
    contents: "\n"
  - id: beacon_b_height_2ghz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      Height of the 2 GHz phase centre above the reference point, for a beacon
      whose code ends in B.
  - id: newline6
    contents: "\n"
  - id: beacon_b_height_400mhz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      Height of the 400 MHz phase centre above the reference point, for a beacon
      whose code ends in B.
  - id: newline7
    contents: "\n"
  - id: phase_center_x_2ghz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      From the on-board antenna's reference point to its 2 GHz phase centre,
      along the platform's X.
  - id: newline8
    contents: "\n"
  - id: phase_center_x_400mhz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      From the on-board antenna's reference point to its 400 MHz phase centre,
      along the platform's X.
  - id: newline9
    contents: "\n"
  - id: phase_center_y_2ghz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      From the on-board antenna's reference point to its 2 GHz phase centre,
      along the platform's Y.
  - id: newline10
    contents: "\n"
  - id: phase_center_y_400mhz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      From the on-board antenna's reference point to its 400 MHz phase centre,
      along the platform's Y.
  - id: newline11
    contents: "\n"
  - id: phase_center_z_2ghz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      From the on-board antenna's reference point to its 2 GHz phase centre,
      along the platform's Z.
  - id: newline12
    contents: "\n"
  - id: phase_center_z_400mhz
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      From the on-board antenna's reference point to its 400 MHz phase centre,
      along the platform's Z.
  - id: newline13
    contents: "\n"
  - id: antenna_x
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      From the initial centre of mass to the antenna's reference point, along
      the platform's X.
  - id: newline14
    contents: "\n"
  - id: antenna_y
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      From the initial centre of mass to the antenna's reference point, along
      the platform's Y.
  - id: newline15
    contents: "\n"
  - id: antenna_z
    size: 15
    type: str
    -form: float
    -unit: m
    doc: |
      From the initial centre of mass to the antenna's reference point, along
      the platform's Z.
  - id: newline16
    contents: "\n"
  - id: center_of_mass_shift_x
    size: 15
    type: str
    -form: float
    -unit: m
    doc: How far the centre of mass has moved along the platform's X.
  - id: newline17
    contents: "\n"
  - id: center_of_mass_shift_y
    size: 15
    type: str
    -form: float
    -unit: m
    doc: How far the centre of mass has moved along the platform's Y.
  - id: newline18
    contents: "\n"
  - id: center_of_mass_shift_z
    size: 15
    type: str
    -form: float
    -unit: m
    doc: How far the centre of mass has moved along the platform's Z.
  - id: newline19
    contents: "\n"

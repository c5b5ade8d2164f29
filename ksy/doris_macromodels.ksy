meta:
  id: doris_macromodels
  title: DORIS configuration, satellite macromodels
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: |
  The 396 bytes of DOR_CON_AX that describe the satellite as four flat plates,
  for radiation pressure. As a table, each plate is one row.
doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.2-1
-webide-representation: 'areas {side_1.area} {side_2.area} {side_3.area} {solar_array.area}'
-table: macromodels
-row-label:
  id: surface
  doc: Which plate the row describes.
seq:
  - id: side_1
    type: plate
    doc: First adjusted surface of the satellite's body.
  - id: side_2
    type: plate
    doc: Second adjusted surface of the satellite's body.
  - id: side_3
    type: plate
    doc: Third adjusted surface of the satellite's body.
  - id: solar_array
    type: plate
    doc: Surface of the solar panel.
types:
  plate:
    doc: One surface, with the optical and thermal values of its two faces.
    doc-ref: Volume 9, table 9.6.1.1.2-1, fields 1 to 7
    -webide-representation: '{area} m2'
    seq:
      - id: area
        size: 8
        type: str
        -form: decimal
        -decimals: 3
        -unit: m2
        doc: Size of the plate.
      - id: newline1
        contents: "\n"
      - id: front_visible_specular
        size: 7
        type: str
        -form: decimal
        -decimals: 4
        -unit: '1'
        doc: Specular re-emission coefficient of the front, in visible light.
      - id: front_visible_diffuse
        size: 7
        type: str
        -form: decimal
        -decimals: 4
        -unit: '1'
        doc: Diffuse re-emission coefficient of the front, in visible light.
      - id: front_infrared_specular
        size: 7
        type: str
        -form: decimal
        -decimals: 4
        -unit: '1'
        doc: Specular re-emission coefficient of the front, in infrared.
      - id: front_infrared_diffuse
        size: 7
        type: str
        -form: decimal
        -decimals: 4
        -unit: '1'
        doc: Diffuse re-emission coefficient of the front, in infrared.
      - id: front_temperature_min
        size: 8
        type: str
        -form: decimal
        -decimals: 3
        -unit: K
        doc: Lowest temperature of the front.
      - id: front_temperature_max
        size: 8
        type: str
        -form: decimal
        -decimals: 3
        -unit: K
        doc: Highest temperature of the front.
      - id: newline2
        contents: "\n"
      - id: back_visible_specular
        size: 7
        type: str
        -form: decimal
        -decimals: 4
        -unit: '1'
        doc: Specular re-emission coefficient of the back, in visible light.
      - id: back_visible_diffuse
        size: 7
        type: str
        -form: decimal
        -decimals: 4
        -unit: '1'
        doc: Diffuse re-emission coefficient of the back, in visible light.
      - id: back_infrared_specular
        size: 7
        type: str
        -form: decimal
        -decimals: 4
        -unit: '1'
        doc: Specular re-emission coefficient of the back, in infrared.
      - id: back_infrared_diffuse
        size: 7
        type: str
        -form: decimal
        -decimals: 4
        -unit: '1'
        doc: Diffuse re-emission coefficient of the back, in infrared.
      - id: back_temperature_min
        size: 8
        type: str
        -form: decimal
        -decimals: 3
        -unit: K
        doc: Lowest temperature of the back.
      - id: back_temperature_max
        size: 8
        type: str
        -form: decimal
        -decimals: 3
        -unit: K
        doc: Highest temperature of the back.
      - id: newline3
        contents: "\n"

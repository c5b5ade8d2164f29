meta:
  id: doris_models
  title: DORIS configuration, force models
  license: MIT
  ks-version: '0.11'
  encoding: ISO-8859-1
doc: The 31 bytes of DOR_CON_AX that name the models used in processing.
doc-ref: PO-RS-MDA-GS-2009, Volume 9 (DORIS), issue 3/B, table 9.6.1.1.1-1
-webide-representation: '{potential_model}, {ocean_tide_model}, {atmosphere_model}'
-table: models
seq:
  - id: potential_model
    size: 10
    type: str
    pad-right: 0x20
    -form: text
    doc: Name of the gravity field (geoid).
  - id: ocean_tide_model
    size: 10
    type: str
    pad-right: 0x20
    -form: text
    doc: Name of the model of the tides.
  - id: atmosphere_model
    size: 10
    type: str
    pad-right: 0x20
    -form: text
    doc: Name of the model of the atmosphere.
  - id: newline
    contents: "\n"

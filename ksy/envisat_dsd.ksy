meta:
  id: envisat_dsd
  title: ENVISAT data set descriptor (DSD)
  license: MIT
  ks-version: '0.11'
  imports:
    - envisat_count_line
    - envisat_quoted_line
    - envisat_spare_line
    - envisat_value_line
doc: |
  280 bytes that locate one data set in this file, or name another file. A blank
  number counts as 0. Whether data are present follows from the sizes, never
  from `filename`.
doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), data set descriptor
-webide-representation: '{name} ({kind.value}, {num_records} records) {referenced_file}'
seq:
  - id: name
    -orig-id: DS_NAME
    type: 'envisat_quoted_line("DS_NAME", 28)'
    -form: text
    doc: What the data set holds.
  - id: kind
    -orig-id: DS_TYPE
    type: 'envisat_value_line("DS_TYPE", 1, "")'
    -form: text
    -enum: role
    doc: Role of the data set.
  - id: filename
    type: 'envisat_quoted_line("FILENAME", 62)'
    -form: text
    doc: |
      For a reference, the PRODUCT of the other file, or `NOT USED`, or
      `MISSING`. Real orbit files say `NOT USED` on the DSD that holds all their
      data.
  - id: ofs_data
    -orig-id: DS_OFFSET
    type: 'envisat_count_line("DS_OFFSET", 21, "<bytes>")'
    -form: integer
    -unit: byte
    doc: Start of the data set, from the first byte of the file.
  - id: len_data
    -orig-id: DS_SIZE
    type: 'envisat_count_line("DS_SIZE", 21, "<bytes>")'
    -form: integer
    -unit: byte
    doc: Size of the data set.
  - id: num_records
    -orig-id: NUM_DSR
    type: 'envisat_count_line("NUM_DSR", 11, "")'
    -form: integer
    -unit: '1'
    doc: Number of records.
  - id: len_record
    -orig-id: DSR_SIZE
    type: 'envisat_count_line("DSR_SIZE", 11, "<bytes>")'
    -form: integer
    -unit: byte
    doc: Size of one record; -1 if records vary in size.
  - id: spare1
    type: envisat_spare_line(32)
instances:
  is_reference:
    value: kind.value == "R"
    doc: Whether this DSD names another file, and so has no data here.
  referenced_file:
    value: 'is_reference ? filename.value : ""'
    doc: FILENAME if this is a reference; otherwise empty.
enums:
  role:
    0x41:
      id: annotation
      doc: Describes stretches of the measurements.
    0x47:
      id: global_annotation
      doc: Describes the whole product.
    0x4d:
      id: measurement
      doc: Holds the measurements.
    0x52:
      id: reference
      doc: Names another file.

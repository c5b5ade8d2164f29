meta:
  id: envisat_mph
  title: ENVISAT main product header (MPH)
  license: MIT
  ks-version: '0.11'
  imports:
    - envisat_count_line
    - envisat_quoted_line
    - envisat_spare_line
    - envisat_value_line
  encoding: ISO-8859-1
doc: |
  The 1247 bytes that open every ENVISAT product: 41 lines of text. A text or a
  time that does not apply is blank, and such a number is zero.
doc-ref: PO-RS-MDA-GS-2009, Volume 5 (Product Structures), main product header
-webide-representation: '{product.value}'
seq:
  - id: product
    type: 'envisat_quoted_line("PRODUCT", 62)'
    -form: text
    doc: Name of the product. Its first ten characters are the product id.
  - id: proc_stage
    type: 'envisat_value_line("PROC_STAGE", 1, "")'
    -form: text
    -enum: stage
    doc: How far the product is consolidated.
  - id: ref_doc
    type: 'envisat_quoted_line("REF_DOC", 23)'
    -form: text
    doc: Document, and its issue, that defines the product.
  - id: spare1
    type: envisat_spare_line(40)
  - id: acquisition_station
    type: 'envisat_quoted_line("ACQUISITION_STATION", 20)'
    -form: text
    doc: Up to three receiving stations. CNES writes free text here.
  - id: proc_center
    type: 'envisat_quoted_line("PROC_CENTER", 6)'
    -form: text
    doc: Centre that made the product.
  - id: proc_time
    type: 'envisat_quoted_line("PROC_TIME", 27)'
    -form: utc
    doc: When the product was made.
  - id: software_ver
    type: 'envisat_quoted_line("SOFTWARE_VER", 14)'
    -form: text
    doc: Name and version of the program that made it.
  - id: spare2
    type: envisat_spare_line(40)
  - id: sensing_start
    type: 'envisat_quoted_line("SENSING_START", 27)'
    -form: utc
    doc: Time of the first measurement.
  - id: sensing_stop
    type: 'envisat_quoted_line("SENSING_STOP", 27)'
    -form: utc
    doc: Time of the last measurement.
  - id: spare3
    type: envisat_spare_line(40)
  - id: phase
    type: 'envisat_value_line("PHASE", 1, "")'
    -form: text
    doc: Mission phase, a letter or a digit; `X` if not used.
  - id: cycle
    type: 'envisat_value_line("CYCLE", 4, "")'
    -form: integer
    -unit: '1'
    doc: Number of the repeat cycle.
  - id: rel_orbit
    type: 'envisat_value_line("REL_ORBIT", 6, "")'
    -form: integer
    -unit: '1'
    doc: Orbit within the cycle, at the start.
  - id: abs_orbit
    type: 'envisat_value_line("ABS_ORBIT", 6, "")'
    -form: integer
    -unit: '1'
    doc: Orbit since launch, at the start. It exceeds 16 bits signed.
  - id: state_vector_time
    type: 'envisat_quoted_line("STATE_VECTOR_TIME", 27)'
    -form: utc
    doc: Epoch of the state vector below.
  - id: delta_ut1
    type: 'envisat_value_line("DELTA_UT1", 8, "<s>")'
    -form: decimal
    -decimals: 6
    -unit: s
    doc: UT1 minus UTC.
  - id: x_position
    type: 'envisat_value_line("X_POSITION", 12, "<m>")'
    -form: decimal
    -decimals: 3
    -unit: m
    doc: Earth-fixed x of the satellite.
  - id: y_position
    type: 'envisat_value_line("Y_POSITION", 12, "<m>")'
    -form: decimal
    -decimals: 3
    -unit: m
    doc: Earth-fixed y of the satellite.
  - id: z_position
    type: 'envisat_value_line("Z_POSITION", 12, "<m>")'
    -form: decimal
    -decimals: 3
    -unit: m
    doc: Earth-fixed z of the satellite.
  - id: x_velocity
    type: 'envisat_value_line("X_VELOCITY", 12, "<m/s>")'
    -form: decimal
    -decimals: 6
    -unit: m s-1
    doc: Velocity along x, relative to the Earth-fixed frame.
  - id: y_velocity
    type: 'envisat_value_line("Y_VELOCITY", 12, "<m/s>")'
    -form: decimal
    -decimals: 6
    -unit: m s-1
    doc: Velocity along y, relative to the Earth-fixed frame.
  - id: z_velocity
    type: 'envisat_value_line("Z_VELOCITY", 12, "<m/s>")'
    -form: decimal
    -decimals: 6
    -unit: m s-1
    doc: Velocity along z, relative to the Earth-fixed frame.
  - id: vector_source
    type: 'envisat_quoted_line("VECTOR_SOURCE", 2)'
    -form: text
    -enum: orbit_source
    doc: Kind of orbit that the state vector was taken from.
  - id: spare4
    type: envisat_spare_line(40)
  - id: utc_sbt_time
    type: 'envisat_quoted_line("UTC_SBT_TIME", 27)'
    -form: utc
    doc: When the on-board clock showed `sat_binary_time`.
  - id: sat_binary_time
    type: 'envisat_value_line("SAT_BINARY_TIME", 11, "")'
    -form: integer
    -unit: '1'
    doc: Count of the on-board clock, 32 bits unsigned.
  - id: clock_step
    type: 'envisat_value_line("CLOCK_STEP", 11, "<ps>")'
    -form: integer
    -unit: ps
    doc: Length of one tick of that clock. It exceeds 32 bits signed.
  - id: spare5
    type: envisat_spare_line(32)
  - id: leap_utc
    type: 'envisat_quoted_line("LEAP_UTC", 27)'
    -form: utc
    doc: |
      Time of a leap second. Real files hold leftovers here, so do not convert
      times with it.
  - id: leap_sign
    type: 'envisat_value_line("LEAP_SIGN", 4, "")'
    -form: integer
    -unit: '1'
    doc: Whether that second is added (1) or removed (-1); 0 if not used.
  - id: leap_err
    type: 'envisat_value_line("LEAP_ERR", 1, "")'
    -form: integer
    -unit: '1'
    doc: Set to 1 if a leap second falls within the product.
  - id: spare6
    type: envisat_spare_line(40)
  - id: product_err
    type: 'envisat_value_line("PRODUCT_ERR", 1, "")'
    -form: integer
    -unit: '1'
    doc: Set to 1 if the processor reported errors.
  - id: len_product
    -orig-id: TOT_SIZE
    type: 'envisat_value_line("TOT_SIZE", 21, "<bytes>")'
    -form: integer
    -unit: byte
    doc: Size of the whole file. Some CNES products give 0.
  - id: len_sph
    -orig-id: SPH_SIZE
    type: 'envisat_count_line("SPH_SIZE", 11, "<bytes>")'
    -form: integer
    -unit: byte
    doc: Size of the specific product header, its DSDs included.
  - id: num_dsds
    -orig-id: NUM_DSD
    type: 'envisat_count_line("NUM_DSD", 11, "")'
    -form: integer
    -unit: '1'
    doc: Number of DSDs, spare ones included.
  - id: len_dsd
    -orig-id: DSD_SIZE
    type: 'envisat_count_line("DSD_SIZE", 11, "<bytes>")'
    -form: integer
    -unit: byte
    doc: Size of one DSD.
  - id: num_data_sets
    type: 'envisat_value_line("NUM_DATA_SETS", 11, "")'
    -form: integer
    -unit: '1'
    doc: Number of DSDs whose data are in this file.
  - id: spare7
    type: envisat_spare_line(40)
    doc: CryoSat products have a `CRC=` line in this space.
instances:
  product_id:
    # Not a `substring` of the name: Go counts that in bytes of UTF-8.
    pos: product.opening.length
    size: 10
    type: str
    pad-right: 0x20
    doc: Kind of product, such as `DOR_VOR_AX`.
enums:
  stage:
    0x4e:
      id: near_real_time
      doc: Made in near real time.
    0x4f:
      id: partly_consolidated_o
      doc: Partly consolidated; a later letter is further along.
    0x50:
      id: partly_consolidated_p
      doc: Partly consolidated; a later letter is further along.
    0x51:
      id: partly_consolidated_q
      doc: Partly consolidated; a later letter is further along.
    0x52:
      id: partly_consolidated_r
      doc: Partly consolidated; a later letter is further along.
    0x53:
      id: special
      doc: Special product.
    0x54:
      id: test
      doc: Test product.
    0x55:
      id: partly_consolidated_u
      doc: Partly consolidated; the last step before `V`.
    0x56:
      id: consolidated
      doc: Fully validated.
    0x58:
      id: not_used
      doc: Does not apply.
  orbit_source:
    0x4449:
      id: doris_preliminary
      doc: Orbit from DOR_POR_AX.
    0x444e:
      id: doris_navigator
      doc: Orbit computed on board.
    0x4450:
      id: doris_precise
      doc: Orbit from DOR_VOR_AX.
    0x4650:
      id: fos_predicted
      doc: Flight operations' prediction.
    0x4652:
      id: fos_restituted
      doc: Flight operations' fit to tracking data.

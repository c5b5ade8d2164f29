meta:
  id: doris_packet
  title: DORIS Level 0 source packet
  license: MIT
  ks-version: '0.11'
  endian: be
  bit-endian: be
doc: |
  One record of DOR_DOP_0P or DOR_NAV_0P, 1332 bytes: the ground segment's
  annotation, and the packet as the instrument sent it. What the blocks hold is
  not published.
doc-ref: PO-RS-MDA-GS-2009, Volume 6 (Level 0 Products), annotated source packet
-webide-representation: '{annotation.sensing_time}: {primary_header}'
-table: packets
-times:
  - id: time
    form: mjd2000
    from:
      - annotation.sensing_time.day
      - annotation.sensing_time.second
      - annotation.sensing_time.microsecond
    before: isp_length
    doc: When the packet was measured, in UTC.
  - id: reception_time
    form: mjd2000
    from:
      - annotation.reception_time.day
      - annotation.reception_time.second
      - annotation.reception_time.microsecond
    before: isp_length
    doc: When the ground station received it, in UTC.
params:
  - id: num_blocks
    type: u1
    doc: 20 in Doppler packets, 40 in Navigator packets.
  - id: len_blocks
    type: u1
    doc: Size of each, 64 in Doppler packets and 32 in Navigator packets.
seq:
  - id: annotation
    type: ground_annotation
    doc: Added on the ground.
  - id: primary_header
    type: ccsds_header
    doc: Start of the packet itself.
  - id: data_field_header
    type: instrument_header
    doc: State of the instrument.
  - id: blocks
    size: len_blocks
    repeat: expr
    repeat-expr: num_blocks
    -form: bytes
    doc: Measurements, undecoded.
  - id: checksum
    type: u2
    -unit: '1'
    doc: |
      XOR of the packet's earlier 16-bit words, from its primary header on. This
      is confirmed for Doppler packets only.
types:
  ground_annotation:
    doc: Time stamp, and the header written by the front-end processor.
    doc-ref: Volume 6, annotation
    -webide-representation: '{sensing_time}'
    seq:
      - id: sensing_time
        type: mjd2000
        doc: When the packet was measured.
      - id: reception_time
        type: mjd2000
        doc: When the ground station received it.
      - id: isp_length
        type: u2
        -unit: byte
        doc: Size of the packet minus 7, as the ground station saw it.
      - id: crc_errors
        type: u2
        -unit: '1'
        doc: Transfer frames of this packet that failed their CRC.
      - id: rs_corrections
        type: u2
        -unit: '1'
        doc: Transfer frames mended by Reed-Solomon decoding.
      - id: spare
        size: 2
  mjd2000:
    doc: A time in UTC.
    doc-ref: Volume 5, MJD 2000 time format
    -webide-representation: 'MJD2000 day {day:dec}, {second:dec} s'
    seq:
      - id: day
        type: s4
        -unit: day
        doc: Counted from 2000-01-01.
      - id: second
        type: u4
        -unit: s
        doc: Whole seconds since midnight.
      - id: microsecond
        type: u4
        -unit: us
        doc: Fraction of the second.
  ccsds_header:
    doc: Primary header of a CCSDS space packet.
    doc-ref: Volume 6, packet header
    -webide-representation: 'APID {apid:dec} #{sequence_count:dec}'
    seq:
      - id: version
        type: b3
        -unit: '1'
        doc: Version of the packet format.
      - id: packet_type
        type: b1
        -unit: '1'
        doc: Clear for telemetry, set for a command.
      - id: has_data_field_header
        type: b1
        -unit: '1'
        doc: Set if a secondary header follows.
      - id: apid
        type: b11
        -unit: '1'
        doc: Application process id; 1301 for Doppler packets.
      - id: segmentation
        type: b2
        -unit: '1'
        doc: Place in a group of packets; 3 if it stands alone.
      - id: sequence_count
        type: b14
        -unit: '1'
        doc: Rises by one with each packet, and wraps to 0.
      - id: packet_length
        type: u2
        -unit: byte
        doc: Size of the packet minus 7, as the instrument gave it.
    instances:
      virtual_channel:
        value: apid >> 5
        doc: Upper six bits of `apid`.
      operating_mode:
        value: apid & 0x1f
        doc: Lower five bits of `apid`.
  instrument_header:
    doc: Secondary header of a DORIS packet.
    doc-ref: Volume 6, data field header
    -webide-representation: 'mode {instrument_mode:dec}, {block_count:dec} blocks'
    seq:
      - id: header_length
        type: u2
        -unit: byte
        doc: Size of this header.
      - id: instrument_mode
        type: u2
        -unit: '1'
        doc: Operating mode; 21 in real Doppler packets.
      - id: onboard_time
        type: u4
        -unit: s
        -scale: 0.00390625
        doc: |
          Clock of the instrument control unit, in ticks of 1/256 s. The MPH
          ties the ticks to UTC.
      - id: redundancy_vector
        type: u2
        -unit: '1'
        doc: Which of the redundant units are in use.
      - id: block_count
        type: u2
        -unit: '1'
        doc: Number of data blocks that the packet declares.

# This is a generated file! Please edit source .ksy file and use kaitai-struct-compiler to rebuild
# type: ignore

import kaitaistruct
from kaitaistruct import KaitaiStruct, KaitaiStream, BytesIO
from enum import IntEnum


if getattr(kaitaistruct, 'API_VERSION', (0, 9)) < (0, 11):
    raise Exception("Incompatible Kaitai Struct Python API: 0.11 or later is required, but you have %s" % (kaitaistruct.__version__))

class EnvisatRecordKind(KaitaiStruct):
    """Chooses a record type from the product id, the data set's name and its record
    size together. The id alone is not enough: CNES gave DOR_POR_AX to files of
    another layout too. This type reads no bytes.
    
    .. seealso::
       PO-RS-MDA-GS-2009, Volumes 6, 9 and 16, data set descriptors
    """

    class Record(IntEnum):
        other = 0
        state_vector = 1
        observation = 2
        observation_line = 3
        models = 4
        macromodels = 5
        attitude = 6
        station = 7
        characterization = 8
        doppler_packet = 9
        navigator_packet = 10
    def __init__(self, product_id, name, len_record, _io, _parent=None, _root=None):
        super(EnvisatRecordKind, self).__init__(_io)
        self._parent = _parent
        self._root = _root or self
        self.product_id = product_id
        self.name = name
        self.len_record = len_record
        self._read()

    def _read(self):
        pass


    def _fetch_instances(self):
        pass

    @property
    def kind(self):
        """The record type to read the data set with."""
        if hasattr(self, '_m_kind'):
            return self._m_kind

        self._m_kind = (EnvisatRecordKind.Record.state_vector if  (( (( ((self.product_id == u"DOR_VOR_AX") and (self.name == u"DORIS PRECISE ORBIT")) ) or ( ((self.product_id == u"DOR_POR_AX") and (self.name == u"DORIS PRELIMINARY ORBIT")) ) or ( ((self.product_id == u"AUX_FRO_AX") and (self.name == u"FOS Restituted Orbit")) ) or ( ((self.product_id == u"AUX_FRO_AX") and (self.name == u"FOS RESTITUTED ORBIT")) ) or ( ((self.product_id == u"AUX_FPO_AX") and (self.name == u"FOS_PRELIMINARY_OSV_MDS")) )) ) and ( ((self.len_record == 129) or (self.len_record == 0)) ))  else (EnvisatRecordKind.Record.observation if  ((self.product_id == u"DOR_DOP_1P") and (self.name == u"DORIS_LEVEL_1B_DATA_SET") and ( ((self.len_record == 97) or (self.len_record == 0)) ))  else (EnvisatRecordKind.Record.observation_line if  ((self.product_id == u"DOR_DOP_1P") and (self.name == u"DORIS_LEVEL_1B_DATA_SET") and (self.len_record == 98))  else (EnvisatRecordKind.Record.models if  ((self.product_id == u"DOR_CON_AX") and (self.name == u"DOR_MODELS_DATA") and ( ((self.len_record == 31) or (self.len_record == 0)) ))  else (EnvisatRecordKind.Record.macromodels if  ((self.product_id == u"DOR_CON_AX") and (self.name == u"DOR_SAT_MACROMODELS_DATA") and ( ((self.len_record == 396) or (self.len_record == 0)) ))  else (EnvisatRecordKind.Record.attitude if  ((self.product_id == u"DOR_CON_AX") and (self.name == u"DOR_SAT_ATT_DATA") and ( ((self.len_record == 63) or (self.len_record == 0)) ))  else (EnvisatRecordKind.Record.station if  ((self.product_id == u"DOR_CON_AX") and (self.name == u"DOR_STATIONS_DATA") and ( ((self.len_record == 319) or (self.len_record == 0)) ))  else (EnvisatRecordKind.Record.characterization if  ((self.product_id == u"DOR_INS_AX") and (self.name == u"DOR_CHARACTERIZATION_DATA") and ( ((self.len_record == 304) or (self.len_record == 0)) ))  else (EnvisatRecordKind.Record.doppler_packet if  ((self.product_id == u"DOR_DOP_0P") and (self.name == u"DORIS_SOURCE_PACKETS") and ( ((self.len_record == 1332) or (self.len_record == 0)) ))  else (EnvisatRecordKind.Record.navigator_packet if  ((self.product_id == u"DOR_NAV_0P") and (self.name == u"DORIS_SOURCE_PACKETS") and ( ((self.len_record == 1332) or (self.len_record == 0)) ))  else EnvisatRecordKind.Record.other))))))))))
        return getattr(self, '_m_kind', None)



"""Kaitai Struct parsers for ENVISAT products. Start at envisat_product."""

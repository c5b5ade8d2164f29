// Package envisatdoris holds Kaitai Struct parsers for ENVISAT products. Start at EnvisatProduct.
package envisatdoris

import _ "embed"

// LayoutsJSON gives the place, form, unit, scale and codes of every field.
//
//go:embed layouts.json
var LayoutsJSON []byte

// Prints all that the Go parser gives for each path on standard input: see ../reference.py.
package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"reflect"
	"strings"

	"envisatdoris"

	"github.com/kaitai-io/kaitai_struct_go_runtime/kaitai"
)

func failure(err error) any {
	kind := "unexpected " + err.Error()
	if strings.HasPrefix(fmt.Sprintf("%T", err), "kaitai.Validation") {
		kind = "invalid"
	} else if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		kind = "end"
	}
	return map[string]string{"error": kind}
}

func dump(value reflect.Value) any {
	switch value.Kind() {
	case reflect.Interface:
		return dump(value.Elem())
	case reflect.Pointer:
		if value.IsNil() {
			return nil
		}
		return dumpObject(value)
	case reflect.Slice:
		if value.Len() == 0 {
			return nil
		}
		items := make([]any, value.Len())
		for i := range items {
			items[i] = dump(value.Index(i))
		}
		return items
	default:
		return value.Interface()
	}
}

func dumpObject(object reflect.Value) any {
	fields := map[string]any{}
	keep := func(name string, value any) {
		if value != nil {
			fields[strings.ToLower(name)] = value
		}
	}
	for _, field := range reflect.VisibleFields(object.Type().Elem()) {
		if field.IsExported() {
			keep(field.Name, dump(object.Elem().FieldByIndex(field.Index)))
		}
	}
	for i := range object.NumMethod() {
		method := object.Type().Method(i)
		if isInstance := method.Type.NumOut() == 2; !isInstance || method.Name == "Body" {
			continue
		}
		// Asked only once: Go's parsers forget an instance's error.
		results := object.Method(i).Call(nil)
		if err, failed := results[1].Interface().(error); failed {
			keep(method.Name, failure(err))
		} else {
			keep(method.Name, dump(results[0]))
		}
	}
	return fields
}

func parse(content []byte) any {
	product := envisatdoris.NewEnvisatProduct()
	if err := product.Read(kaitai.NewStream(bytes.NewReader(content)), nil, product); err != nil {
		return failure(err)
	}
	return dump(reflect.ValueOf(product))
}

func main() {
	output := json.NewEncoder(os.Stdout)
	for paths := bufio.NewScanner(os.Stdin); paths.Scan(); {
		content, err := os.ReadFile(paths.Text())
		if err == nil {
			err = output.Encode(parse(content))
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

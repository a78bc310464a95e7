// A chart alone, to be made into a bitmap for Word.
#set page(width: auto, height: auto, margin: 0pt)
#image(bytes(sys.inputs.data), format: "svg", width: 160mm)

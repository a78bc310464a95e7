format: 1
id: shed-amendment
document: Изменение 1
extends: ../shed-code

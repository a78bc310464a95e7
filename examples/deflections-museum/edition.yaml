format: 1
id: deflections-museum
document: {ru: Учебное дополнение для музеев, en: Example amendment for museums}
title: {ru: Прогибы в музейных зданиях (значения вымышлены), en: Deflections in museums (made-up values)}
standing: illustration
extends: ../deflections

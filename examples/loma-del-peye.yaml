# yaml-language-server: $schema=../schemas/section.schema.json
format: 1
title: Loma del Peyé materials on an invented section
description: >-
  The materials and the three scenarios are those of Fonseca Pérez and Ruiz Arboleda (2015, Table 17).
  The geometry and the water line are invented, so the results say nothing of the real hill.
ground: [[0, 40], [35, 40], [50, 32], [56, 32], [92, 14], [140, 14]]
base: -6
materials:
  coral limestone: {cohesion: 200, friction_angle: 45, unit_weight: 21, saturated_unit_weight: 23}
  silty clay: {cohesion: 40, friction_angle: 22, unit_weight: 19, saturated_unit_weight: 21}
  sand: {cohesion: 10, friction_angle: 32, unit_weight: 17, saturated_unit_weight: 19}
  clayey siltstone: {cohesion: 50, friction_angle: 15, unit_weight: 18.2, saturated_unit_weight: 21}
  sandy siltstone: {cohesion: 30, friction_angle: 23, unit_weight: 18.5, saturated_unit_weight: 21}
layers:
  - material: coral limestone
  - {material: silty clay, top: [[0, 37], [140, 35]]}
  - {material: sand, top: [[0, 30], [140, 27]]}
  - {material: clayey siltstone, top: [[0, 26], [140, 23]]}
  - {material: sandy siltstone, top: [[0, 17], [140, 13]]}
water:
  line: [[0, 27], [50, 23], [92, 13], [140, 12]]
scenarios:
  water: {}
  earthquake: {kh: 0.15, kv: 0.10, water: false}
  earthquake and water: {kh: 0.15, kv: 0.10}

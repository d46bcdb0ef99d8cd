Creator "yFiles"
graph [
  # An edge may come before its ends.
  edge [ source 1 target 2 ]
  node [ id 1 label "Zo&#235;" graphics [ x 10 y 10 ] ]
  node [ id 2 label "Lee, Ann" graphics [ x 10 y 50 ] ]
  node [ id 3 label "007" graphics [ x 50 y 30 ] ]
  node [ id 4 graphics [ x 90 y 30 ] LabelGraphics [ text "van Dyke" ] ]
  node [ id 5 label "NA" graphics [ x 90 y 70 ] ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 1 ]
  edge [ source 3 target 4 graphics [ Line [ point [ x 0 y 0 ] ] ] ]
]

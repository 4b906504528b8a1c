\ 'clique': the minimum is the fewest swaps
Minimize
 swaps:
  + 1 forced
  + 3 x1
  + 2 x2
Subject To
 preset:
  + 1 forced
  = 1
 type_0_1:
  + 1 x1
  + 1 x2
  = 2
 type_1_2:
  + 1 x1
  = 1
 type_1_3:
  + 1 x2
  = 1
 type_2_3:
  + 1 x1
  = 1
 type_3_0:
  + 1 x1
  + 1 x2
  = 2
General
 forced
 x1
 x2
End

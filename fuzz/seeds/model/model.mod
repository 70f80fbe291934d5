param c{i in I, j in J} := f * d[i,j] / 10;
var x{I, J} >= 0;
minimize z: sum{i in I, j in J} c[i,j] * x[i,j];
s.t. s{i in I}: sum{j in J} x[i,j] <= a[i];
s.t. t{j in J}: sum{i in I} x[i,j] >= 1;
data;
param f := 9; param a := A 3 B 5; param d := [A,*] X 1 Y 2 [B,*] X 3;

// A 2 × 1 plate of two halves: triangles on the left, quadrilaterals on the right. The .msh files beside this are
//   gmsh plate.geo -2 -order 2 -part 2 -save_parametric -format msh22|msh41 [-bin]
Point(1) = {0, 0, 0, 1}; Point(2) = {1, 0, 0, 1}; Point(3) = {2, 0, 0, 1};
Point(4) = {2, 1, 0, 1}; Point(5) = {1, 1, 0, 1}; Point(6) = {0, 1, 0, 1};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5};
Line(5) = {5, 6}; Line(6) = {6, 1}; Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1};
Curve Loop(2) = {7, -4, -3, -2}; Plane Surface(2) = {2};
Transfinite Curve{2, 4} = 3; Transfinite Surface{2}; Recombine Surface{2};
Transfinite Curve{3, 7} = 2;
Physical Point("Cold side", 1) = {3};
Physical Curve("Cold side", 1) = {-6};
Physical Curve(7) = {7};
Physical Surface("Whole plate", 1) = {1, 2};
Physical Surface("right", 2) = {2};

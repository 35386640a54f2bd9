// A slow lens under a hill, in curved quadrilaterals of 8 nodes. y is the depth.
//   gmsh -2 lens.geo
size = 170;
Point(1) = {0, 60, 0, size};
Point(2) = {250, 45, 0, size};
Point(3) = {500, 0, 0, size};
Point(4) = {750, 45, 0, size};
Point(5) = {1000, 60, 0, size};
Point(6) = {1000, 660, 0, size};
Point(7) = {0, 660, 0, size};
Spline(1) = {1:5};
Line(2) = {5, 6};
Line(3) = {6, 7};
Line(4) = {7, 1};

Point(8) = {500, 360, 0};
Point(9) = {720, 360, 0, 0.8 * size};
Point(10) = {500, 470, 0, 0.8 * size};
Point(11) = {280, 360, 0, 0.8 * size};
Point(12) = {500, 250, 0, 0.8 * size};
Ellipse(5) = {9, 8, 9, 10};
Ellipse(6) = {10, 8, 9, 11};
Ellipse(7) = {11, 8, 9, 12};
Ellipse(8) = {12, 8, 9, 9};

Curve Loop(1) = {1:4};
Curve Loop(2) = {5:8};
Plane Surface(1) = {1, 2};
Plane Surface(2) = {2};

Physical Surface("rock") = {1};
Physical Surface("lens") = {2};
Physical Curve("top") = {1};

// Triangles, each cut into three quadrilaterals, with a node in the middle of each edge.
Mesh.SubdivisionAlgorithm = 1;
Mesh.Smoothing = 10;
Mesh.ElementOrder = 2;
Mesh.SecondOrderIncomplete = 1;

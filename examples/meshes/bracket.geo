// An angle bracket with a rounded inner corner, two bolt holes and an eye for the load. Lengths are in metres.
// gmsh -3 bracket.geo
SetFactory("OpenCASCADE");
reach = 0.08; height = 0.07; width = 0.04; thickness = 0.008; fillet = 0.012; gap = 1e-6;

Box(1) = {0, 0, -height, reach, width, height};
Box(2) = {thickness, -width, -2 * height, 2 * reach, 3 * width, 2 * height - thickness};
corner() = Curve In BoundingBox{thickness - gap, -1, -thickness - gap, thickness + gap, 1, -thickness + gap};
inside() = Fillet{2}{corner()}{fillet};
Cylinder(11) = {-gap, width / 2, -0.033, 2 * thickness, 0, 0, 0.004};
Cylinder(12) = {-gap, width / 2, -0.057, 2 * thickness, 0, 0, 0.004};
Cylinder(13) = {0.062, width / 2, gap, 0, 0, -2 * thickness, 0.007};
BooleanDifference(20) = { Volume{1}; Delete; }{ Volume{inside(), 11:13}; Delete; };

Physical Volume("steel") = {20};
Physical Surface("bolts") = Surface In BoundingBox{-1, 0.01, -0.065, 0.01, 0.03, -0.025};
Physical Surface("eye") = Surface In BoundingBox{0.05, 0.01, -1, 0.075, 0.03, 1};

Mesh.MeshSizeMin = 0.004;
Mesh.MeshSizeMax = 0.01;
Mesh.MeshSizeFromCurvature = 8;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.ElementOrder = 2;
Mesh.HighOrderOptimize = 1;

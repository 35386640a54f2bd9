// A rigid rod and a lens of silicone oil, in a disc of water. Lengths are in metres.
// gmsh -2 scatterer.geo
SetFactory("OpenCASCADE");
Disk(1) = {0, 0, 0, 1};
Disk(2) = {0.1, 0.35, 0, 0.15};
Disk(3) = {0, -0.3, 0, 0.28};
BooleanDifference(4) = { Surface{1}; Delete; }{ Surface{2}; Delete; };
Coherence;

lens() = Surface In BoundingBox{-0.3, -0.6, -1, 0.3, 0, 1};
water() = Surface{:};
water() -= lens();
rod() = Curve In BoundingBox{-0.1, 0.15, -1, 0.3, 0.55, 1};
far() = Abs(CombinedBoundary{ Surface{:}; });
far() -= rod();
Physical Surface("water") = {water()};
Physical Surface("lens") = {lens()};
Physical Curve("rod") = {rod()};
Physical Curve("far") = {far()};

// Curved quadrilaterals, which both kinds of element take.
Mesh.MeshSizeMin = 0.08;
Mesh.MeshSizeMax = 0.08;
Mesh.RecombineAll = 1;
Mesh.RecombinationAlgorithm = 2;
Mesh.ElementOrder = 2;
Mesh.SecondOrderIncomplete = 1;

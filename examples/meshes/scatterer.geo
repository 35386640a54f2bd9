// A rigid rod and a lens of slower gas, in a disc of air. Lengths are in metres.
// gmsh -2 scatterer.geo
SetFactory("OpenCASCADE");
Disk(1) = {0, 0, 0, 1};
Disk(2) = {0.1, 0.35, 0, 0.15};
Disk(3) = {0, -0.3, 0, 0.28};
BooleanDifference(4) = { Surface{1}; Delete; }{ Surface{2}; Delete; };
Coherence;

lens() = Surface In BoundingBox{-0.3, -0.6, -1, 0.3, 0, 1};
air() = Surface{:};
air() -= lens();
rod() = Curve In BoundingBox{-0.1, 0.15, -1, 0.3, 0.55, 1};
far() = Abs(CombinedBoundary{ Surface{:}; });
far() -= rod();
Physical Surface("air") = {air()};
Physical Surface("lens") = {lens()};
Physical Curve("rod") = {rod()};
Physical Curve("far") = {far()};

// Curved quadrilaterals, which both kinds of element take.
Mesh.MeshSizeMin = 0.08;
Mesh.MeshSizeMax = 0.08;
Mesh.RecombineAll = 1;
Mesh.RecombinationAlgorithm = 3;
Mesh.ElementOrder = 2;
Mesh.SecondOrderIncomplete = 1;

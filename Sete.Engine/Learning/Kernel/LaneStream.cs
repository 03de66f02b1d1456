using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sete.Engine.Learning.Kernel;

/// <summary>A <see cref="PlayerStream"/> in every lane.</summary>
internal record struct LaneStream(Vector<uint> S0, Vector<uint> S1, Vector<uint> S2, Vector<uint> S3)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Next()
    {
        Vector<uint> s0 = S0, s1 = S1, bits = s0 + S3, s2 = S2 ^ s0, s3 = S3 ^ s1;
        S0 = s0 ^ s3;
        S1 = s1 ^ s2;
        S2 = s2 ^ (s1 << 9);
        S3 = (s3 << 11) | (s3 >>> 21);
        return Vector.ConvertToSingle(Vector.AsVectorInt32((bits >>> 8) | Vector<uint>.One)) * (1f / (1 << 24));
    }
}
